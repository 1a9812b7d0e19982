namespace ModelDsl.Reports;

/// <summary>An option's text, in which brackets may hold an item's name or a function's arguments.</summary>
internal static class Bracketed
{
    /// <summary>The text cut at each separator that no bracket holds.</summary>
    public static IEnumerable<string> Split(string text, char separator)
    {
        int start = 0;
        int depth = 0;
        for (int i = 0; i < text.Length; i++)
        {
            depth +=
                text[i] is '(' or '[' ? 1
                : text[i] is ')' or ']' ? -1
                : 0;
            if (text[i] == separator && depth == 0)
            {
                yield return text[start..i];
                start = i + 1;
            }
        }

        yield return text[start..];
    }
}
