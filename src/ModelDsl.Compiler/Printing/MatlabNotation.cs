using ModelDsl.Binding;
using ModelDsl.Grammar;
using ModelDsl.Symbolic;

namespace ModelDsl.Printing;

/// <summary>MATLAB and Octave, element by element, so that any name may hold an array.</summary>
internal sealed class MatlabNotation(IReadOnlyCollection<string> declared) : SystemNotation(declared)
{
    // Multiplying by a condition would let a branch that is undefined spoil the other.
    private const string Chooser =
        "choose = @(c, a, b) arrayfun(@(k, x, y) subsref([y, x], substruct('()', {1 + k})), "
        + "c + zeros(size(a + b)), a + zeros(size(b + c)), b + zeros(size(a + c)));";

    private static readonly HashSet<string> Taken = Names.Words(
        """
        break case catch classdef continue else elseif end for function global if otherwise parfor persistent return
        spmd switch try while do until exp log sqrt sin cos erf erfinv abs min max floor ceil atan tanh gamma gammaln
        gammainc psi lambertw integral sum arrayfun zeros size subsref substruct choose Inf pi
        """
    );

    private bool hasChoice;

    public override string? Preamble => hasChoice ? Chooser : null;

    protected override string Pi => "pi";

    protected override string Infinity => "Inf";

    public override string Print(ExprSyntax formula) =>
        base.Print(formula).Replace("*", ".*").Replace("/", "./").Replace("^", ".^");

    public override string Equation(string of, IReadOnlyList<string> by, string formula) =>
        base.Equation(of, by, formula) + ";";

    public override string Comment(string text) => "% " + text;

    protected override string Spell(string name) =>
        Taken.Contains(name) ? name + "_"
        : string.Concat(name.Select(c => char.IsAscii(c) ? $"{c}" : $"u{(int)c:x4}")) is var plain
        && char.IsAsciiLetter(plain[0])
            ? plain
        : "x" + plain;

    protected override string Vary(string spelling) => spelling + "_";

    protected override ExprSyntax Function(string name, ExprSyntax[] arguments) =>
        (name, Texts(arguments)) switch
        {
            ("normcdf", _) => NormalCdf(arguments[0]),
            ("norminv", [var p]) => Verbatim($"(sqrt(2)*erfinv(2*({p}) - 1))"),
            ("gammacdf", _) => Writer.Call("gammainc", arguments),
            ("polygamma", _) => Writer.Call("psi", arguments),
            ("lngamma", _) => Writer.Call("gammaln", arguments),
            ("ln", _) => Writer.Call("log", arguments),
            ("integral", [var body, var t, var from, var to]) => ForEachElement(
                $"integral(@({t}) {body} + zeros(size({t})), {from}, {to})",
                t
            ),
            ("sum", [var body, var k, var from, var to]) when to != Infinity => ForEachElement(
                $"sum(arrayfun(@({k}) {body}, ({from}):({to})))",
                k
            ),
            ("root" or "diff" or "sum", _) => throw new TooLargeException(Messages.NotInNotation.With(name, "MATLAB")),
            _ when ExpressionBinder.IsBuiltIn(name) => Writer.Call(name, arguments),
            _ => throw new TooLargeException(Messages.FlowNotPrinted),
        };

    protected override string Choice(string condition, string then, string otherwise)
    {
        hasChoice = true;
        return $"choose({condition}, {then}, {otherwise})";
    }

    protected override string Logic(string word, string[] operands) =>
        word == "not"
            ? $"~({operands[0]})"
            : $"(({string.Join(word == "and" ? ") & (" : word == "or" ? ") | (" : ") == (", operands)}))";

    // An integral or a sum takes one value of each name at a time.
    private ExprSyntax ForEachElement(string scalar, string variable)
    {
        string[] words = scalar.Split([.. " ()+-*/^,:@<>=&|~"]);
        var inner = scalar
            .Split("@(")
            .Skip(1)
            .Select(rest => rest[..rest.IndexOf(')')])
            .Where(bound => scalar.Contains($"integral(@({bound})") || scalar.Contains($"sum(arrayfun(@({bound})"));
        string[] names = [.. Symbols.Intersect(words).Except([variable, .. inner])];
        string shape = $"zeros(size({string.Join(" + ", names)}))";
        return Verbatim(
            names.Length == 0
                ? scalar
                : $"arrayfun(@({string.Join(", ", names)}) {scalar}, "
                    + $"{string.Join(", ", names.Select(name => $"{name} + {shape}"))})"
        );
    }
}
