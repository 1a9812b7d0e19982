using ModelDsl.Emit;

namespace ModelDsl.Translator;

/// <summary>
/// Typed Python. The state is one object, and an interval is a tuple. Arithmetic that could raise goes through a
/// function.
/// </summary>
internal sealed class PythonDialect(Core core) : Dialect(core)
{
    private static readonly string[] Reserved = (
        "s self and as assert async await def del elif except from global import in is lambda nonlocal "
        + "not or pass raise with yield range abs min max int float inf nan math"
    ).Split(' ');

    public override string File => "Python/core.py";
    protected override string CommentStart => "#";
    protected override string Infinity => "inf";
    protected override string NotANumber => "nan";

    protected override int DepthOf(string kind) => kind == "field" ? 2 : 0;

    protected override bool IsReserved(string name) => Reserved.Contains(name);

    protected override string Global(string name) => "_" + name;

    protected override string Fit(string line) => Layout.BrokenInBrackets(line);

    protected override string ScalarConstant(string name, Kind kind, string value) => $"{name} = {value}";

    protected override string ArrayConstant(string name, Kind kind, string values) => $"{name} = [{values}]";

    protected override string ScalarField(string name, Kind kind) => $"self.{name} = {Zero(kind)}";

    protected override string ArrayField(string name, Kind kind, string? length) =>
        length is null ? $"self.{name}: list[{Type(kind)}] = []" : DeclareArray("self." + name, kind, length);

    protected override IEnumerable<string> Function(Signature signature, List<string> body)
    {
        var parameters = signature.Parameters.Select(one =>
            $"{one.Name}: {(one.IsArray ? $"list[{Type(one.Kind)}]" : Type(one.Kind))}"
        );
        string list = string.Join(", ", signature.HasState ? parameters.Prepend("s: _State") : parameters);
        return Headed($"def {signature.Name}({list}) -> {Type(signature.Result)}", body);
    }

    protected override string Statement(string text) => text;

    protected override string Declare(string name, Kind kind, string value) => $"{name} = {value}";

    protected override string DeclareArray(string name, Kind kind, string length) =>
        $"{name} = [{Zero(kind)}] * {(length.Contains(' ') ? $"({length})" : length)}";

    protected override string Return(string? value) => value is null ? "return" : "return " + value;

    protected override List<string> If(List<Branch> branches) =>
        [
            .. branches.SelectMany(
                (branch, k) =>
                    Headed(
                        branch.Condition is null ? "else" : $"{(k == 0 ? "if" : "elif")} {branch.Condition}",
                        branch.Body
                    )
            ),
        ];

    protected override List<string> For(Counting loop, List<string> body)
    {
        string end =
            loop.Relation == "<" ? loop.Limit
            : loop.Relation == "<=" ? loop.Limit + " + 1"
            : $"{(loop.Limit == "0" ? "-1" : loop.Limit + " - 1")}, -1";
        return Headed(
            $"for {loop.Counter} in "
                + $"range({(loop.First == "0" && loop.Relation != ">=" ? "" : loop.First + ", ")}{end})",
            body
        );
    }

    protected override List<string> While(string condition, List<string> body) => Headed("while " + condition, body);

    protected override List<string> Switch(string value, List<Case> cases) =>
        [
            .. cases.SelectMany(one =>
                one.Label is null
                    ? one.Body
                    : [.. one.Before, .. Headed($"if {value} == {one.Label}", one.Body), .. one.After]
            ),
        ];

    protected override string Copy(string from, string to, string count) => $"{to}[:{count}] = {from}[:{count}]";

    protected override string Reserve(string array, Kind kind, string length) =>
        $"_reserve({array}, {length}, {Zero(kind)})";

    protected override string Field(string name) => "s." + name;

    protected override string Truth(bool value) => value ? "True" : "False";

    protected override string Sign(string sign) =>
        sign switch
        {
            "&&" => "and",
            "||" => "or",
            "!" => "not ",
            _ => sign,
        };

    protected override string Conditional(string condition, string then, string otherwise) =>
        $"{then} if {condition} else {otherwise}";

    protected override string? Division(string top, string sign, string bottom, Kind kind, bool mayBeZero) =>
        sign == "/" && kind == Kind.Int ? $"{top} // {bottom}"
        : mayBeZero ? $"_divide({top}, {bottom})"
        : null;

    protected override string Cast(string value, Kind kind) => $"{Type(kind)}({value})";

    protected override string Element(string array, string index, Kind kind) => $"{array}[{index}]";

    protected override string Pair(string low, string high) => $"({low}, {high})";

    protected override string End(string interval, bool isLow, bool isStored) => interval + (isLow ? "[0]" : "[1]");

    protected override string? Builtin(string name, Kind kind) =>
        name switch
        {
            "Min" => kind == Kind.Int ? "min" : "_least",
            "Max" => kind == Kind.Int ? "max" : "_most",
            "Abs" => "abs",
            "ScaleB" => "math.ldexp",
            "IsInfinity" => "math.isinf",
            "IsNaN" or "IsFinite" or "Erf" or "Erfc" => "math." + name.ToLowerInvariant(),
            "Floor" or "Ceiling" or "Sqrt" or "Exp" or "Log" or "Pow" or "Sin" or "Cos" or "ILogB" => "_"
                + name.ToLowerInvariant(),
            _ => null,
        };

    private static string Type(Kind kind) => ((string[])["None", "bool", "int", "float", "_Interval"])[(int)kind];

    private static string Zero(Kind kind) => ((string[])["None", "False", "0", "0.0", "(0.0, 0.0)"])[(int)kind];

    private static List<string> Headed(string head, List<string> body) => [head + ":", .. Layout.Indented(body)];
}
