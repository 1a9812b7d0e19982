using System.Text;

namespace ModelDsl.Reports;

/// <summary>Keeps a user's text as text.</summary>
internal static class PlainText
{
    public static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    /// <summary>Text with no control characters, so that a user's title cannot drive a terminal.</summary>
    public static string Safe(string text) =>
        text.AsSpan().ContainsAnyInRange('\0', '\x1f') || text.AsSpan().ContainsAnyInRange('\x7f', '\x9f')
            ? string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c))
            : text;

    /// <summary>As the text of an element or a quoted attribute, in HTML or in XML.</summary>
    public static string Html(string text) =>
        System.Security.SecurityElement.Escape(Safe(text).Replace('\uFFFF', ' ').Replace('\uFFFE', ' '));

    public static string Markdown(string text) =>
        string.Concat(Safe(text).Select(c => "\\`*_[]<>|&$~!".Contains(c) ? $"\\{c}" : c.ToString()));
}
