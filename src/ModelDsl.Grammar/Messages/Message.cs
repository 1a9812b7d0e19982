using System.Globalization;

namespace ModelDsl.Grammar;

/// <summary>
/// An entry of the catalogue. Its text has numbered places, as for <see cref="string.Format(string, object[])"/>.
/// </summary>
internal sealed record Message(int Number, string Template)
{
    private object?[] values = [];

    public string Code => string.Create(CultureInfo.InvariantCulture, $"M{Number}");

    public string Text => string.Format(CultureInfo.InvariantCulture, Template, values);

    public Message With(params object?[] parts) => this with { values = parts };
}

/// <summary>
/// The catalogue of every error, and of every warning about a model's text. Each file has a hundred numbers. A number
/// is never changed or used again, though its words may be.
/// </summary>
internal static partial class Messages;
