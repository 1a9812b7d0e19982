namespace ModelDsl;

/// <summary>One error in a user's input.</summary>
public sealed class Diagnostic
{
    private const int Context = 80;
    private readonly string excerpt = "";

    internal Diagnostic(Grammar.Location? at, string message)
    {
        Message = message;
        if (at is null)
        {
            return;
        }

        string text = at.Source.Text;
        int lineStart = text.AsSpan(0, at.Start).LastIndexOf('\n') + 1;
        int lineEnd = text.IndexOf('\n', at.Start) is >= 0 and var end ? end : text.Length;
        (File, Line, Column) = (at.Source.Name, at.Line, at.Start - lineStart + 1);
        int from = Math.Max(lineStart, at.Start - Context),
            to = Math.Min(lineEnd, at.Start + Context);
        if (to > from)
        {
            string shown = string.Concat(text[from..to].Select(c => char.IsControl(c) ? ' ' : c));
            excerpt =
                $"\n    {shown}\n    "
                + $"{new string(' ', at.Start - from)}"
                + $"{new string('^', Math.Max(1, Math.Min(at.Length, to - at.Start)))}";
        }
    }

    /// <summary>The file or option that holds the error, or <see langword="null"/> if it has no one place.</summary>
    public string? File { get; }

    /// <summary>The line, counted from 1; 0 if the error has no one place.</summary>
    public int Line { get; }

    /// <summary>The column, counted from 1; 0 if the error has no one place.</summary>
    public int Column { get; }

    /// <summary>The cause and, where one is known, the fix.</summary>
    public string Message { get; }

    /// <summary>The form <c>file:line:column: error: message</c>, then the line with the place marked.</summary>
    public override string ToString() =>
        File is null ? $"error: {Message}" : $"{File}:{Line}:{Column}: error: {Message}{excerpt}";
}
