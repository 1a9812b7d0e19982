using System.Text.Encodings.Web;
using System.Text.Json;

namespace ModelDsl.Reports;

/// <summary>Writes JSON with round-trip numbers, and null for a value that is not finite.</summary>
internal static class Json
{
    public static void Document(Stream output, Action<Utf8JsonWriter> fields)
    {
        using (
            var json = new Utf8JsonWriter(
                output,
                new()
                {
                    Indented = true,
                    NewLine = "\n",
                    Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
                }
            )
        )
        {
            json.WriteStartObject();
            fields(json);
            json.WriteEndObject();
        }
    }

    /// <summary>A finite number. A whole one keeps its point, so that readers see one type.</summary>
    public static string Text(double value) =>
        value.ToString("R", System.Globalization.CultureInfo.InvariantCulture) is var text
        && text.AsSpan().ContainsAny('.', 'E')
            ? text
            : text + ".0";

    public static void Number(this Utf8JsonWriter json, string? name, double value)
    {
        if (name is not null)
        {
            json.WritePropertyName(name);
        }

        if (double.IsFinite(value))
        {
            json.WriteRawValue(Text(value), skipInputValidation: true);
        }
        else
        {
            json.WriteNullValue();
        }
    }

    /// <summary>
    /// An object with the fields that <paramref name="fields"/> writes; null if <paramref name="exists"/> is false.
    /// </summary>
    public static void Object(this Utf8JsonWriter json, string name, Action fields, bool exists = true)
    {
        if (!exists)
        {
            json.WriteNull(name);
            return;
        }

        json.WriteStartObject(name);
        fields();
        json.WriteEndObject();
    }

    public static void Numbers(this Utf8JsonWriter json, string name, IReadOnlyDictionary<string, double>? values) =>
        json.Object(
            name,
            () =>
            {
                foreach (string key in values!.Keys)
                {
                    json.Number(key, values[key]);
                }
            },
            values is not null
        );

    public static void Objects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> fields)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            fields(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
