using ModelDsl.Emit;

namespace ModelDsl.Translator;

/// <summary>C99. The state is one struct, and an array that grows is a pointer in it.</summary>
internal sealed class CDialect(Core core) : Dialect(core)
{
    private static readonly string[] Reserved = (
        "s self auto inline register restrict signed union unsigned near far small "
        + "least most is_finite is_nan interval state reserve"
    ).Split(' ');

    public override string File => "C/core.c";
    protected override string CommentStart => "//";
    protected override string Infinity => "INFINITY";
    protected override string NotANumber => "NAN";

    protected override int DepthOf(string kind) => kind is "field" or "whole" ? 1 : 0;

    protected override bool IsReserved(string name) => Reserved.Contains(name);

    protected override string Fit(string line) => Layout.Broken(line);

    // Whole numbers stand in one enum, since compilers warn where those of two are compared.
    protected override string ScalarConstant(string name, Kind kind, string value) =>
        kind == Kind.Int ? $"{name} = {value}," : $"static const {Type(kind)} {name} = {value};";

    protected override string ArrayConstant(string name, Kind kind, string values) =>
        $"static const {Type(kind)} {name}[] = {{{values}}};";

    protected override string ScalarField(string name, Kind kind) => $"{Type(kind)} {name};";

    // An array must not be empty.
    protected override string ArrayField(string name, Kind kind, string? length) =>
        length is null ? $"{Type(kind)} *{name};" : $"{Type(kind)} {name}[{length} + 1];";

    protected override IEnumerable<string> Function(Signature signature, List<string> body)
    {
        var parameters = signature.Parameters.Select(one =>
            one.IsArray
                ? $"{(one.IsWritten ? "" : "const ")}{Type(one.Kind)} *{one.Name}"
                : $"{Type(one.Kind)} {one.Name}"
        );
        string list = string.Join(
            ", ",
            signature.HasState ? parameters.Prepend("state *s") : parameters.DefaultIfEmpty("void")
        );
        return Braced($"static {Type(signature.Result)} {signature.Name}({list})", body);
    }

    protected override string Statement(string text) => text + ";";

    protected override string Declare(string name, Kind kind, string value) => $"{Type(kind)} {name} = {value};";

    protected override string DeclareView(string name, Kind kind, string array) =>
        $"const {Type(kind)} *{name} = {array};";

    // Not every compiler has arrays of variable length.
    protected override string DeclareArray(string name, Kind kind, string length) =>
        $"{Type(kind)} {name}[MOST_NODES];\nmemset({name}, 0, (size_t)({length}) * sizeof *{name});";

    protected override string Return(string? value) => value is null ? "return;" : $"return {value};";

    protected override List<string> If(List<Branch> branches) =>
        [
            .. branches.SelectMany(
                (branch, k) =>
                    Layout
                        .Indented(branch.Body)
                        .Prepend(
                            (k == 0 ? "" : "} else ") + (branch.Condition is null ? "{" : $"if ({branch.Condition}) {{")
                        )
            ),
            "}",
        ];

    protected override List<string> For(Counting loop, List<string> body) =>
        Braced(
            $"for (int {loop.Counter} = {loop.First}; {loop.Counter} {loop.Relation} {loop.Limit}; "
                + $"{loop.Counter}{(loop.Relation == ">=" ? "--" : "++")})",
            body
        );

    protected override List<string> While(string condition, List<string> body) => Braced($"while ({condition})", body);

    protected override List<string> Switch(string value, List<Case> cases) =>
        Braced(
            $"switch ({value})",
            [
                .. cases.SelectMany(one =>
                    (string[])
                        [
                            .. one.Before,
                            one.Label is null ? "default:" : $"case {one.Label}:",
                            .. Layout.Indented(one.Body),
                            .. one.After,
                        ]
                ),
            ]
        );

    protected override string Copy(string from, string to, string count) =>
        $"memcpy({to}, {from}, {count} * sizeof *{to});";

    protected override string Reserve(string array, Kind kind, string length) => $"RESERVE({array}, {length});";

    protected override string Field(string name) => "s->" + name;

    protected override string Truth(bool value) => value ? "true" : "false";

    protected override string? Division(string top, string sign, string bottom, Kind kind, bool mayBeZero) => null;

    protected override string Cast(string value, Kind kind) =>
        value.All(char.IsAsciiLetter) ? $"({Type(kind)}){value}" : $"({Type(kind)})({value})";

    protected override string Element(string array, string index, Kind kind) => $"{array}[{index}]";

    protected override string Pair(string low, string high) => $"(interval){{{low}, {high}}}";

    protected override string End(string interval, bool isLow, bool isStored) => interval + (isLow ? ".low" : ".high");

    protected override string? Builtin(string name, Kind kind) =>
        name switch
        {
            "Min" => kind == Kind.Int ? "least_whole" : "least",
            "Max" => kind == Kind.Int ? "most_whole" : "most",
            "Abs" => kind == Kind.Int ? "abs" : "fabs",
            "Ceiling" => "ceil",
            "ScaleB" => "ldexp",
            "IsInfinity" => "is_infinite",
            "IsNaN" => "is_nan",
            "IsFinite" => "is_finite",
            "Floor" or "Sqrt" or "Exp" or "Log" or "Pow" or "Sin" or "Cos" or "Erf" or "Erfc" or "ILogB" =>
                name.ToLowerInvariant(),
            _ => null,
        };

    private static string Type(Kind kind) => kind.ToString().ToLowerInvariant();

    private static List<string> Braced(string head, List<string> body) => [head + " {", .. Layout.Indented(body), "}"];
}
