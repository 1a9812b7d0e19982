using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Json;
using ModelDsl.Printing;

namespace ModelDsl.Cli;

/// <summary>A format in which each row is a piece of text.</summary>
internal abstract class TextRowWriter(Column[] columns, Stream output) : TableWriter(columns)
{
    [ThreadStatic]
    private static StringBuilder? builder;

    protected virtual string Opening => "";

    protected virtual string Closing => "";

    public override Action Render(ArraySegment<Cell> cells, bool isFirst)
    {
        var text = (builder ??= new()).Clear().Append(isFirst ? Opening : "");
        Rows(text, cells, isFirst);
        char[] characters = ArrayPool<char>.Shared.Rent(text.Length);
        byte[] bytes = ArrayPool<byte>.Shared.Rent(Terminal.Utf8.GetMaxByteCount(text.Length));
        text.CopyTo(0, characters, text.Length);
        int length = Terminal.Utf8.GetBytes(characters, 0, text.Length, bytes, 0);
        ArrayPool<char>.Shared.Return(characters);
        return () =>
        {
            output.Write(bytes, 0, length);
            ArrayPool<byte>.Shared.Return(bytes);
        };
    }

    public override void Finish() => output.Write(Terminal.Utf8.GetBytes(Closing));

    protected virtual void Rows(StringBuilder text, ArraySegment<Cell> cells, bool isFirst)
    {
        for (int start = 0; start < cells.Count; start += Columns.Length)
        {
            Row(text, cells.Slice(start, Columns.Length), isFirst && start == 0);
        }
    }

    protected abstract void Row(StringBuilder text, ArraySegment<Cell> cells, bool isFirst);
}

/// <summary>Aligned columns. A long table repeats its header, since each block is aligned on its own.</summary>
internal sealed class AlignedWriter(Column[] columns, Stream output) : TextRowWriter(columns, output)
{
    protected override void Rows(StringBuilder text, ArraySegment<Cell> cells, bool isFirst) => cells.Chunk(Columns.Length)
        .Aggregate(new TextTable().Add(Columns.Select(column => column.Title)), (table, row) => table.Add(row.Select(cell => cell.Show(8))))
        .Write(new StringWriter(text.Append(isFirst ? "" : "\n"), CultureInfo.InvariantCulture) { NewLine = "\n" }, (line, _) => line, "");

    protected override void Row(StringBuilder text, ArraySegment<Cell> cells, bool isFirst) => Rows(text, cells, isFirst);
}

internal sealed class CsvWriter(Column[] columns, Stream output) : TextRowWriter(columns, output)
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",\"\r\n;\t"), OfNumbers = SearchValues.Create("0123456789.,%eE");

    protected override string Opening => string.Join(',', Columns.Select(column => Quote(column.Title))) + "\n";

    protected override void Row(StringBuilder text, ArraySegment<Cell> cells, bool isFirst)
    {
        foreach (ref readonly var cell in cells.AsSpan())
        {
            (cell.Text is not null ? text.Append(Quote(cell.Text)) : cell.Kind == CellKind.Empty ? text : text.Append(CultureInfo.InvariantCulture, $"{cell.Number}")).Append(',');
        }

        text.Length--;
        text.Append('\n');
    }

    // An apostrophe keeps a spreadsheet from running text as a formula. A signed number is none.
    private static string Quote(string text)
    {
        bool runs = text.AsSpan().TrimStart(' ') is ['=' or '@' or '\t' or '\r', ..] || (text.AsSpan().TrimStart(' ') is ['+' or '-', .. var rest] && rest.ContainsAnyExcept(OfNumbers));
        text = runs ? "'" + text : text;
        return text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
    }
}

internal sealed class JsonRowWriter(Column[] columns, Stream output) : TextRowWriter(columns, output)
{
    private readonly string[] keys = Array.ConvertAll(columns, column => Quote(column.Title) + ": ");

    protected override string Opening => "[";

    protected override string Closing => "\n]\n";

    protected override void Row(StringBuilder text, ArraySegment<Cell> cells, bool isFirst)
    {
        text.Append(isFirst ? "\n  {" : ",\n  {");
        for (int c = 0; c < cells.Count; c++)
        {
            text.Append(c == 0 ? "" : ", ").Append(keys[c]).Append(cells[c].Kind switch
            {
                CellKind.Empty => "null",
                CellKind.Text => Quote(cells[c].Text!),
                CellKind.Number => Json.Text(cells[c].Number),
                _ => cells[c].ToString(),
            });
        }

        text.Append('}');
    }

    private static string Quote(string text) => $"\"{JsonEncodedText.Encode(text, System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";
}

internal sealed class MarkdownWriter(Column[] columns, Stream output) : TextRowWriter(columns, output)
{
    protected override string Opening => $"| {string.Join(" | ", Columns.Select(column => Escape(column.Title)))} |\n|{string.Concat(Columns.Select(column => column.IsText ? "---|" : "--:|"))}\n";

    protected override void Row(StringBuilder text, ArraySegment<Cell> cells, bool isFirst) => text.Append("| ").AppendJoin(" | ", cells.Select(cell => Escape(cell.Show(8)))).Append(" |\n");

    private static string Escape(string text) => string.Concat(Terminal.Safe(text).Select(c => "\\`*_[]<>|&$~!".Contains(c) ? $"\\{c}" : c.ToString()));
}

/// <summary>A booktabs table. Given a <paramref name="layout"/> for its columns, it is a longtable, which breaks across pages.</summary>
internal sealed class LatexTableWriter(Column[] columns, Stream output, string? layout = null) : TextRowWriter(columns, output)
{
    private string Environment => layout is null ? "tabular" : "longtable";

    protected override string Opening => $"\\begin{{{Environment}}}{{{layout ?? string.Concat(Columns.Select(column => column.IsText ? 'l' : 'r'))}}}\n\\toprule\n"
        + $"{string.Join(" & ", Columns.Select(column => column is { IsName: true, IsText: false } ? Name(column.Title) : LatexNotation.Escape(column.Title)))} \\\\\n\\midrule\n";

    protected override string Closing => $"\\bottomrule\n\\end{{{Environment}}}\n";

    protected override void Row(StringBuilder text, ArraySegment<Cell> cells, bool isFirst) => text.AppendJoin(" & ", cells.Select((cell, c) =>
        cell.Text is not null ? (Columns[c] is { IsName: true, IsText: true } ? Name(cell.Text) : LatexNotation.Escape(cell.Text))
        : cell.Kind == CellKind.Empty ? "" : cell.Show(7).Split('e') is [var digits, var power] ? $"${digits} \\cdot 10^{{{power}}}$" : $"${cell.Show(7)}$")).Append(" \\\\\n");

    private static string Name(string name) => $"${new LatexNotation().Name(name).TrimEnd()}$";
}
