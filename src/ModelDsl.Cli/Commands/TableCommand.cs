using System.CommandLine;
using ModelDsl.Grammar;

namespace ModelDsl.Cli;

/// <summary>A command whose result is a table, with <c>--format</c> and <c>-o</c>.</summary>
internal abstract class TableCommand : ModelCommand
{
    private const int MostDigits = 15;

    private readonly Option<string?> format,
        output,
        caption;
    private readonly Option<string[]> columns;
    private readonly Option<int?> digits;

    protected TableCommand(string name, string description, string example, Terminal terminal)
        : base(name, description, example, terminal)
    {
        format = AcceptOneOf(
            "--format",
            "The format; by default that of the file's extension, or table.",
            TableWriter.Formats
        );
        output = Accept<string?>(
            "--output",
            "Write to this file, whole or not at all: .csv, .xlsx, .json, .md, .tex or .txt.",
            "FILE",
            "-o"
        );
        columns = Accept<string[]>("--columns", "The columns to show, in this order.", "A,B");
        digits = Accept<int?>("--digits", "The decimal places of results.", "N");
        caption = Accept<string?>("--caption", "The caption of a LaTeX or Markdown table.", "TEXT");
    }

    protected string Format(ParseResult parsed) => TableWriter.Format(parsed.GetValue(format), parsed.GetValue(output));

    protected TableStyle Styling(ParseResult parsed)
    {
        var style = new TableStyle(Listed(parsed.GetValue(columns)), parsed.GetValue(digits), parsed.GetValue(caption));
        return style.Digits is < 0 or > MostDigits
                ? throw new ModelException(null, Messages.DigitsOutOfRange.With(MostDigits))
            : style.Caption is not null && !Table.IsForPapers(Format(parsed))
                ? throw new ModelException(null, Messages.CaptionNeedsPaper)
            : style;
    }

    protected string? OutputPath(ParseResult parsed) => parsed.GetValue(output);

    protected bool WritesFile(ParseResult parsed) => parsed.GetValue(output) is not null;

    protected void Deliver(ParseResult parsed, IEnumerable<string?> inputs, Action<Stream> write)
    {
        if (parsed.GetValue(output) is { } path)
        {
            OutputFile.KeepApart(path, inputs);
            OutputFile.Write(Terminal, path, write);
        }
        else
        {
            write(Terminal.Bytes);
        }
    }
}
