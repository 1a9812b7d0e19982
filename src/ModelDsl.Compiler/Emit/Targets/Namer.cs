namespace ModelDsl.Emit;

/// <summary>
/// Spells the model's names in ASCII for one scope of a target. A reserved one gets a trailing underscore.
/// </summary>
internal sealed class Namer(Func<string, bool> isReserved)
{
    public static string Ascii(string name) =>
        string.Concat(
            name.Select(c =>
                char.IsAsciiLetterOrDigit(c) || c == '_' ? c.ToString()
                : char.IsAscii(c) ? "_"
                : $"u{(int)c:x4}"
            )
        )
            is var text
        && (text.Length == 0 || !char.IsAsciiLetter(text[0]))
            ? "x" + text
            : text;

    /// <summary>
    /// Names that need no change keep their spelling, and the others give way. Those <paramref name="added"/> give way
    /// to all.
    /// </summary>
    public Field[] All(IEnumerable<Field> fields, params Field[] added)
    {
        var all = fields.ToList();
        var taken = all.Select(field => field.Name).Where(name => Ascii(name) == name && !isReserved(name)).ToHashSet();
        string Free(string name) => !isReserved(name) && taken.Add(name) ? name : Free(name + "_");
        return
        [
            .. all.Select(field =>
                Ascii(field.Name) == field.Name && !isReserved(field.Name)
                    ? field
                    : field with
                    {
                        Name = Free(Ascii(field.Name)),
                    }
            ),
            .. added.Select(field => field with { Name = Free(field.Name) }),
        ];
    }
}
