using System.Globalization;
using System.Text.RegularExpressions;

namespace ModelDsl.Tables;

/// <summary>
/// Reads numbers as people save them. A mark such as that in 1,250 is read by what the file's other numbers show, or
/// else refused.
/// </summary>
/// <param name="decimalMark">The file's decimal mark; 0 if it is not known.</param>
/// <param name="isSure">Whether numbers in the file show it, rather than its separator alone.</param>
internal sealed partial class NumberReader(char decimalMark, bool isSure)
{
    /// <summary>Stands for the separator of a file that has one column.</summary>
    public const char NoSeparator = '\n';

    /// <summary>Whether some reading of a text is a number.</summary>
    public static bool LooksNumeric(string text) =>
        Array.TrueForAll(text.Split('/'), part => Shape().IsMatch(Tidy(part)));

    /// <summary>The reader for a file with these cells in its numeric columns.</summary>
    public static NumberReader For(IEnumerable<string> sample, char separator) =>
        sample
            .SelectMany(cell => cell.Split('/'))
            .Select(text => MarkShown(Tidy(text)))
            .Where(mark => mark != 0)
            .Distinct()
            .ToList() switch
        {
            [var only] => new(only, true),
            [] when separator == '\t' => new('\0', false),
            [] => new(separator == ';' ? ',' : '.', separator == ','),
            _ => new('\0', false),
        };

    /// <summary>The value, or NaN with the cause.</summary>
    public double Read(string cell, out string? fault)
    {
        fault = null;
        if (
            ((decimalMark == '.' && !cell.Contains(',')) || !cell.AsSpan().ContainsAny('.', ','))
            && double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out double plain)
            && double.IsNormal(plain)
        )
        {
            return plain;
        }

        string[] parts = cell.Split('/');
        double value =
            parts.Length > 2
                ? double.NaN
                : One(parts[0], ref fault) / (parts.Length == 2 ? One(parts[1], ref fault) : 1);
        fault ??= double.IsFinite(value) ? null : "is not a finite number";
        return value;
    }

    /// <summary>A cell's value; NaN if it is blank, or with the cause.</summary>
    public double Read(Cell cell, bool isTitledPercent, out string? fault)
    {
        fault = null;
        double value =
            cell.Kind == CellKind.Number ? cell.Number
            : cell.IsBlank ? double.NaN
            : Read(cell.Text!, out fault);
        bool saysPercent = cell.IsPercent || cell.Text?.Contains('%') == true;
        fault =
            cell.Kind == CellKind.Date ? "is a date. Format the cell as a number, and type its value again"
            : fault is not null && cell.Text![0] == '=' ? "is a formula that was saved without its value"
            : fault is null && isTitledPercent && !saysPercent && !cell.IsBlank && value != 0
                ? "may or may not be in percent. Add the % sign to the cell, or take it out of the title"
            : fault;
        return value;
    }

    private static string Tidy(string text) =>
        Groups().Replace(Currency().Replace(text.Trim().Replace('−', '-'), ""), "");

    // The decimal mark that a number shows beyond doubt; 0 if it has no mark, or one that could group thousands.
    private static char MarkShown(string text) =>
        Shape().Match(text) is not { Success: true } number
            ? '\0'
            : number.Groups["digits"].Value switch
            {
                var digits when digits.LastIndexOfAny(['.', ',']) is var at && at < 0 => '\0',
                var digits when digits.Contains('.') && digits.Contains(',') => digits[
                    digits.LastIndexOfAny(['.', ','])
                ],
                var digits when digits.Count('.') + digits.Count(',') > 1 => !Thousands().IsMatch(digits) ? '\0'
                : digits.Contains('.') ? ','
                : '.',
                var digits => Thousands().IsMatch(digits) && !number.Groups["power"].Success ? '\0'
                : digits.Contains('.') ? '.'
                : ',',
            };

    private double One(string written, ref string? fault)
    {
        string text = Tidy(written);
        if (Shape().Match(text) is not { Success: true } number)
        {
            return double.NaN;
        }

        string digits = number.Groups["digits"].Value;
        char mark = MarkShown(text);
        if (mark == 0 && Thousands().IsMatch(digits) && (decimalMark == 0 || !(isSure || digits.Contains(decimalMark))))
        {
            fault =
                $"is ambiguous: it could be {digits.Replace(',', '.')} with a decimal point, "
                + $"or {digits.Replace(",", "").Replace(".", "")}. "
                + "Remove the thousands separator, or add a 0 after the decimals";
            return double.NaN;
        }

        string[] halves = digits.Split(
            mark != 0 ? mark
            : decimalMark != 0 ? decimalMark
            : '.'
        );
        if (
            halves.Length > 2
            || !(halves[0].All(char.IsAsciiDigit) || Thousands().IsMatch(halves[0]))
            || !halves[^1].All(c => halves.Length == 1 || char.IsAsciiDigit(c))
        )
        {
            return double.NaN;
        }

        // The percent sign moves the exponent, so that 15% is the same double as 0.15.
        int power =
            (number.Groups["power"].Success ? int.Parse(number.Groups["power"].Value, CultureInfo.InvariantCulture) : 0)
            - (text.EndsWith('%') ? 2 : 0);
        double value = double.Parse(
            string.Create(
                CultureInfo.InvariantCulture,
                $"{number.Groups["sign"].Value}0{halves[0].Replace(",", "").Replace(".", "")}."
                    + $"{(halves.Length == 2 ? halves[1] : "")}0e{power}"
            ),
            CultureInfo.InvariantCulture
        );
        return value == 0 && digits.Any(c => c is >= '1' and <= '9') ? double.NaN : value;
    }

    [GeneratedRegex(@"^(?<sign>[-+]?)(?<digits>[0-9][0-9.,]*|[.,][0-9]+)([eE](?<power>[-+]?[0-9]{1,4}))?\s?%?$")]
    private static partial Regex Shape();

    [GeneratedRegex(
        @"(?<=^[-+]?)([A-Z]{0,2}\p{Sc}|USD|EUR|GBP|INR|CNY|CHF|Rs\.?)\s*|\s*(\p{Sc}|USD|EUR|GBP|INR|CNY|CHF|kr\.?|zł)$"
    )]
    private static partial Regex Currency();

    [GeneratedRegex(@"^[1-9][0-9]{0,2}(([.,][0-9]{3})+|(,[0-9]{2})+,[0-9]{3})$")]
    private static partial Regex Thousands();

    [GeneratedRegex(@"(?<=[0-9])[ \u00A0\u202F'’](?=[0-9]{3}(?![0-9]))")]
    private static partial Regex Groups();
}
