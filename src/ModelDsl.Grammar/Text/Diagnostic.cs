namespace ModelDsl;

/// <summary>The text that mends a fault, in place of what stands there.</summary>
internal sealed record Fix(Grammar.Location At, string Text)
{
    /// <summary>Whether it is only the likeliest of what may have been meant.</summary>
    public bool IsGuess { get; init; }
}

/// <summary>One error in a user's input, or a warning about it.</summary>
public sealed class Diagnostic
{
    private const int Context = 80;
    private readonly string excerpt = "";

    internal Diagnostic(Grammar.Location? at, Grammar.Message message)
    {
        At = at;
        (Code, Message) = (message.Code, message.Text);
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

    /// <summary>Its kind, such as M329. Unlike the words, this stays the same from release to release.</summary>
    public string Code { get; }

    /// <summary>Whether the input was used all the same.</summary>
    public bool IsWarning { get; internal init; }

    internal Grammar.Location? At { get; }

    internal Fix? Fix { get; init; }

    /// <summary>The form <c>file:line:column: error: message [code]</c>, then the line with the place marked.</summary>
    public override string ToString() =>
        File is null
            ? $"error: {Message} [{Code}]"
            : $"{File}:{Line}:{Column}: {(IsWarning ? "warning" : "error")}: {Message} [{Code}]{excerpt}";
}
