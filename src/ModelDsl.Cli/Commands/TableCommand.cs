using System.CommandLine;

namespace ModelDsl.Cli;

/// <summary>A command whose result is a table, with <c>--format</c> and <c>-o</c>.</summary>
internal abstract class TableCommand : ModelCommand
{
    private readonly Option<string?> format,
        output;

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
    }

    protected string Format(ParseResult parsed) => TableWriter.Format(parsed.GetValue(format), parsed.GetValue(output));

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
