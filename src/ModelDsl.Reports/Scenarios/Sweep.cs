namespace ModelDsl.Reports;

/// <summary>A sweep from its inputs to its table and its figure, for the command and the page alike.</summary>
internal sealed class Sweep
{
    private const int MostColumnsNamed = 50;

    private readonly ScenarioFile? file;
    private readonly TableStyle style;
    private readonly SweepPlot? plotter;
    private SweepRunner? runner;
    private CollectingWriter? held;

    /// <param name="model">The model.</param>
    /// <param name="axes">The values to try.</param>
    /// <param name="file">The file of scenarios, if there is one.</param>
    /// <param name="certify">Whether to prove the rows; by default only if they are few.</param>
    /// <param name="style">The columns and digits.</param>
    /// <param name="isPlotted">Whether <see cref="Plot"/> will be asked for.</param>
    public Sweep(Model model, Axis[] axes, ScenarioFile? file, bool? certify, TableStyle style, bool isPlotted)
    {
        if (axes.Length == 0 && file is null)
        {
            throw new ModelException(null, Messages.NothingToSweep);
        }
        bool IsTwice(Axis axis) =>
            axes.Count(other => other.Input == axis.Input) > 1 || file?.Inputs.Contains(axis.Input) == true;
        if (Array.Find(axes, IsTwice) is { } twice)
        {
            throw new ModelException(null, Messages.VariedTwice.With(twice.Name));
        }

        var varied = axes.Select(axis => axis.Input).Concat(file?.Inputs ?? []).Where(index => index >= 0);
        Table = new(model.Exactly([.. varied.Select(index => model.InputNames[index])]), file, axes, certify);
        style.Pick(Table.Columns, _ => true);
        (this.file, this.style, plotter) = (file, style, isPlotted ? new(Table, style) : null);
    }

    public SweepTable Table { get; }

    /// <summary>The share that is done.</summary>
    public double Progress => file?.Progress ?? (double)(runner?.Written ?? 0) / Table.Combinations;

    public bool IsAnswered => runner?.Unanswered == 0;

    /// <summary>What to tell the user once it has run.</summary>
    public IEnumerable<string> Remarks()
    {
        if (file?.IsEncodingGuessed == true)
        {
            yield return "the file is not Unicode, so its text was read as Windows-1252. If that garbles it, save "
                + "it as CSV UTF-8.";
        }
        if (runner?.Written == 0)
        {
            yield return "the file has no rows below its header.";
        }
        else if (runner?.Unanswered > 0)
        {
            yield return $"{runner.Unanswered} of {runner.Written} rows have no answer; see their status and message.";
        }
    }

    /// <summary>
    /// A warning about the file's columns that set nothing; <see langword="null"/> if there are none.
    /// </summary>
    public string? StrayColumns()
    {
        string Named(string title) => title + (Guess(title) is { Length: > 0 } guess ? $" ({guess.Trim()})" : "");
        return file?.Titles.Where((title, c) => file.Inputs[c] < 0 && title.Length > 0).ToList() is [_, ..] others
            ? "these columns name no parameter or decision, and pass through unchanged: "
                + string.Join(", ", others.Take(MostColumnsNamed).Select(Named))
            : null;
    }

    /// <summary>Solves the rows and writes them, calling <paramref name="tick"/> now and then.</summary>
    public void Run(string format, Stream output, int threads, Action tick, CancellationToken stop)
    {
        var direct = Reports.Table.IsForPapers(format) ? null : TableWriter.Of(format, Table.Columns, style, output);
        held = direct is null || plotter is not null ? new(Table.Columns, direct) : null;
        runner = new(Table, file?.Rows, held ?? direct!, format == "table");
        runner.Run(Table.Owner.Items is null ? threads : 1, tick, stop);
        if (direct is null)
        {
            Table.ForPapers(held!.Rows).Write(format, style, output);
        }
    }

    /// <summary>The figure of the rows that were run, as PDF or SVG.</summary>
    public byte[] Plot(bool isPdf)
    {
        var figure = DeepStack.Run(() => plotter!.Draw(held!.Rows));
        return isPdf ? figure.Pdf() : PlainText.Utf8.GetBytes(figure.Svg());
    }

    // A title such as "Demand (D)" is not read as D, since "Length (m)" is no value of m.
    private string Guess(string title)
    {
        string[] words = title.Split([' ', '(', ')', '[', ']', ',']);
        var meant = Array.Find(Table.Owner.Bound.Parameters, parameter =>
            words.Contains(parameter.Name) || title.Equals(parameter.Statement.Doc, StringComparison.OrdinalIgnoreCase)
        );
        return meant is null
            ? Names.Suggest(title, Table.Owner.Parameters.Keys)
            : $"To set {meant.Name}, title it {meant.Name}.";
    }
}
