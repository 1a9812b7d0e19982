namespace ModelDsl.Reports;

/// <summary>
/// A report's parts in order, ready for any markup. Equations, tables and figures are numbered as they are added.
/// </summary>
/// <param name="title">Its title.</param>
/// <param name="subtitle">The line under that.</param>
/// <param name="names">The model's names, which those of long formulas' parts keep clear of.</param>
internal sealed class Document(string title, string subtitle, IReadOnlyCollection<string> names)
{
    private readonly LineBreaker breaker = new(names);
    private int equations;
    private int tables;

    public string Title => title;

    public string Subtitle => subtitle;

    public List<Block> Blocks { get; } = [];

    public List<Figure> Figures { get; } = [];

    public Reference NextTable => new("Table", tables + 1);

    public Reference NextFigure => new("Figure", Figures.Count + 1);

    /// <summary>Is told before each new heading, when all that stands so far is complete.</summary>
    public Action? PartEnded { get; set; }

    public void Heading(Prose text, bool isMinor = false)
    {
        PartEnded?.Invoke();
        Blocks.Add(new HeadingBlock(text, isMinor));
    }

    public void Paragraph(Prose text) => Blocks.Add(new ParagraphBlock(text));

    public void Table(PaperTable table, Prose caption) =>
        Blocks.Add(new TableBlock(table with { Caption = caption }, new("Table", ++tables)));

    public void Figure(Figure figure)
    {
        Blocks.Add(new FigureBlock(figure, NextFigure));
        Figures.Add(figure);
    }

    public void Formula(ExprSyntax formula)
    {
        var displays = breaker.Break(formula);
        Blocks.Add(new FormulaBlock(displays, equations + 1));
        equations += displays.Count;
    }
}

internal abstract record Block;

internal sealed record HeadingBlock(Prose Text, bool IsMinor) : Block;

internal sealed record ParagraphBlock(Prose Text) : Block;

internal sealed record TableBlock(PaperTable Table, Reference Own) : Block;

internal sealed record FigureBlock(Figure Figure, Reference Own) : Block;

/// <summary>A formula and the definitions of its parts, numbered from <paramref name="First"/>.</summary>
internal sealed record FormulaBlock(List<Display> Displays, int First) : Block;
