using System.Globalization;
using ModelDsl.Emit;

namespace ModelDsl.Translator;

/// <summary>
/// What MATLAB and GNU Octave share. The functions are nested in one, whose variables are the state, since a struct
/// would be copied on each call. An interval is a row of two, and an array of them a cell array.
/// </summary>
internal sealed class MatlabDialect(Core core) : Dialect(core)
{
    private static readonly string[] Reserved = (
        "out self end elseif function global otherwise persistent until abs floor ceil "
        + "fix mod exp sin cos min max zeros cell numel least most arguments"
    ).Split(' ');

    public override string File => "Matlab/core.m";
    protected override string CommentStart => "%";
    protected override string Infinity => "Inf";
    protected override string NotANumber => "NaN";
    protected override string? State => null;
    protected override bool HasConditional => false;
    protected override bool HasVectors => true;

    protected override int DepthOf(string kind) => 1;

    protected override bool IsReserved(string name) => Reserved.Contains(name);

    protected override string Fit(string line) => Layout.Broken(line, " ...");

    protected override string ScalarConstant(string name, Kind kind, string value) => $"{name} = {value};";

    protected override string ArrayConstant(string name, Kind kind, string values) => $"{name} = [{values}];";

    protected override string ScalarField(string name, Kind kind) =>
        $"{name} = {(kind == Kind.Bool ? "false" : kind == Kind.Interval ? "[0, 0]" : "0")};";

    protected override string ArrayField(string name, Kind kind, string? length) =>
        DeclareArray(name, kind, length ?? "0");

    protected override IEnumerable<string> Function(Signature signature, List<string> body)
    {
        string? result = signature.Result != Kind.Void ? "out" : signature.Parameters.Find(one => one.IsWritten)?.Name;
        string head =
            $"function {(result is null ? "" : result + " = ")}{signature.Name}("
            + $"{string.Join(", ", signature.Parameters.Select(one => one.Name))})";
        var lines = body.SelectMany(line => line.Split('\n')).ToList();

        // A return that only other ends follow is idle, unless it leaves a loop. Every function that has a value ends
        // in one.
        int tail = lines.FindLastIndex(line =>
            !line.StartsWith(' ') && line.Split(' ')[0] is not ("end" or "else" or "elseif" or "return;")
        );
        bool endsInLoop = lines[tail].Split(' ')[0] is "for" or "while";
        var kept = lines.Where(
            (line, k) => endsInLoop || k < tail || line is not ("return;" or Layout.Indent + "return;")
        );
        return Ended(head, [.. kept]);
    }

    protected override string Statement(string text) => text + ";";

    protected override string CallStatement(string call, string? writtenArray) =>
        writtenArray is null ? call + ";" : $"{writtenArray} = {call};";

    protected override string? Update(string target, string sign, string value) => null;

    protected override string Declare(string name, Kind kind, string value) => $"{name} = {value};";

    protected override string DeclareArray(string name, Kind kind, string length) =>
        $"{name} = {(kind == Kind.Interval ? "cell" : kind == Kind.Bool ? "false" : "zeros")}(1, {length});";

    protected override string Return(string? value) => value is null ? "return;" : $"out = {value};\nreturn;";

    protected override List<string> If(List<Branch> branches) =>
        [
            .. branches.SelectMany(
                (branch, k) =>
                    Layout
                        .Indented(branch.Body)
                        .Prepend(branch.Condition is null ? "else" : $"{(k == 0 ? "if" : "elseif")} {branch.Condition}")
            ),
            "end",
        ];

    protected override List<string> For(Counting loop, List<string> body) =>
        Ended(
            $"for {loop.Counter} = "
                + $"{loop.First}:{(loop.Relation == ">=" ? "-1:" : "")}{loop.Limit}"
                + $"{(loop.Relation == "<" ? " - 1" : "")}",
            body
        );

    protected override List<string> While(string condition, List<string> body) => Ended("while " + condition, body);

    protected override List<string> Switch(string value, List<Case> cases) =>
        Ended(
            "switch " + value,
            [
                .. cases.SelectMany(one =>
                    (string[])
                        [
                            .. one.Before,
                            one.Label is null ? "otherwise" : "case " + one.Label,
                            .. Layout.Indented(one.Body),
                            .. one.After,
                        ]
                ),
            ]
        );

    protected override string Copy(string from, string to, string count) => $"{to}(1:{count}) = {from}(1:{count});";

    protected override string Reserve(string array, Kind kind, string length) =>
        string.Join(
            '\n',
            Ended(
                $"if numel({array}) < {length}",
                [kind == Kind.Interval ? $"{array}{{2 * ({length})}} = [];" : $"{array}(2 * ({length})) = 0;"]
            )
        );

    protected override string Field(string name) => name;

    protected override string Truth(bool value) => value ? "true" : "false";

    protected override string Sign(string sign) => sign.Replace('!', '~');

    protected override string? Division(string top, string sign, string bottom, Kind kind, bool mayBeZero) =>
        sign == "%" ? $"mod({top}, {bottom})"
        : kind == Kind.Int ? $"floor({top} / {bottom})"
        : null;

    protected override string Cast(string value, Kind kind) =>
        kind == Kind.Int ? $"fix({value})"
        : value.Contains(' ') ? $"({value})"
        : value;

    protected override string Element(string array, string index, Kind kind)
    {
        // Arrays count from 1.
        int last = index.LastIndexOf(' ') + 1;
        bool endsInNumber = int.TryParse(index[last..], CultureInfo.InvariantCulture, out int number);
        string place =
            endsInNumber && (last == 0 || index[last - 2] == '+') ? index[..last] + (number + 1)
            : endsInNumber && number == 1 && index[last - 2] == '-' ? index[..(last - 3)]
            : index + " + 1";
        return kind == Kind.Interval ? $"{array}{{{place}}}" : $"{array}({place})";
    }

    protected override string Pair(string low, string high) => $"[{low}, {high}]";

    // MATLAB cannot index the result of a call.
    protected override string End(string interval, bool isLow, bool isStored) =>
        isStored ? interval + (isLow ? "(1)" : "(2)") : $"{(isLow ? "low_of" : "high_of")}({interval})";

    protected override string? Builtin(string name, Kind kind) =>
        name switch
        {
            "Min" => kind == Kind.Int ? "min" : "least",
            "Max" => kind == Kind.Int ? "max" : "most",
            "Ceiling" => "ceil",
            "ScaleB" => "scaled_by_two",
            "ILogB" => "exponent_of",
            "IsInfinity" => "isinf",
            "Sqrt" or "Log" or "Pow" => "real_" + name.ToLowerInvariant(),
            "IsNaN" or "IsFinite" or "Abs" or "Floor" or "Exp" or "Sin" or "Cos" or "Erf" or "Erfc" =>
                name.ToLowerInvariant(),
            _ => null,
        };

    private static List<string> Ended(string head, List<string> body) => [head, .. Layout.Indented(body), "end"];
}
