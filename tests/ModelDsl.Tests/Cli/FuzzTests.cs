using System.Text.RegularExpressions;
using ModelDsl.Binding;

namespace ModelDsl.Tests;

/// <summary>
/// Mutated and generated input ends in an answer or a diagnostic. <see cref="Tool"/> fails on anything else.
/// </summary>
public partial class FuzzTests
{
    private static readonly string[] Words = (
        "( ) [ ] { } , = == < >= ^ - + * / $ \" # ! | 0 1 -1 1e300 1e-300 inf T p x 0.5 if "
        + "then else and or not in min( abs( ln( sqrt( exp( integral( diff( at( root( "
        + "optimum( exact( costs case integer \n θ \\ : . ' % ~="
    ).Split(' ');
    private static readonly string[] Latex = (
        @"\frac { } ^ _ \left( \right) ( ) \int_0^T dt d \partial \sqrt [ ] \, e 2 .5 T D p "
        + @"\theta \ln \exp | + - / \cdot \mathrm{d} = ' \% \infty I \rm"
    ).Split(' ');
    private static readonly string[] Forms =
    [
        "(@ + @)",
        "(@ - @)",
        "@*@",
        "@/(@)",
        "(@)^(@)",
        "exp(@)",
        "ln(@)",
        "sqrt(@)",
        "abs(@)",
        "min(@, @)",
        "(if @ < @ then @ else @)",
        "integral(u*@, u, 0, @)",
        "integral(exp(-u)/(u + @), u, @, inf)",
        "diff(@, x)",
        "at(@, a = @)",
        "normcdf(@)",
    ];

    private static readonly string[] LatexForms =
    [
        @"\frac{@}{@}",
        @"\left(@ + @\right)",
        "(@ - @)",
        @"@ \cdot @",
        "e^{-@}",
        @"\sqrt{@}",
        @"\ln(1 + @)",
        "(@)^2",
        @"\int_0^{T} t (@)\,dt",
    ];

    private static readonly string[] Samples =
    [
        "goyal1985",
        "huang2003",
        "vendor_buyer",
        "discounts",
        "inflation",
        "newsvendor",
        "park1985",
    ];

    // OUT stands for a place in the trial's own folder.
    private static readonly string[] Commands =
    [
        "solve",
        "solve",
        "solve",
        "derive",
        "derive --format sympy --order 2",
        "check",
        "check",
        "sensitivity",
        "compile --target matlab -o OUT",
        "compile --target c -o OUT",
        "compile --target csharp -o OUT",
        "compile --target python -o OUT",
        "report -o OUT.html",
    ];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 2 * Effort)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Mutated_models(int seed) => MostAreAnswered(seed, 40, random =>
        {
            string text = ModelSource.TextOf(Pick(random, Samples)).Replace("../", "");
            return Survives(
                random.Next(5) == 0 ? Mutate(text, random, Words) : Reword(text, random),
                Pick(random, Commands)
            );
        });

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Generated_models(int seed) =>
        MostAreAnswered(seed, 25, random =>
            Survives(
                $"param a = {Pick(random, ["0", "2", "-1"])}\ndecide x in "
                    + $"{Pick(random, ["[0, 2]", "(-inf, inf)", "(0, inf)", "[1, 9] integer"])}\n"
                    + $"stock I(t): I'(t) = {Generate(random, 1, "t")} - a*I(t), I(x) = 0\n"
                    + $"require {Generate(random, 1, "x")} <= {Generate(random, 1, "x")} + 2\n"
                    + $"maximize z = {Generate(random, 3, "I(0)")}\nclaims {{\n"
                    + $"claim \"c\": {Generate(random, 2, "z")} >= {Generate(random, 1, "x")}\n}}",
                Pick(random, [.. Commands, "eval --set x=1", "sweep --vary a=1,2"])
            )
        );

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Latex_formulas(int seed) => MostAreAnswered(seed, 60, random =>
        {
            const string Model =
                "param D = 2\nparam theta = 1\ndecide p in [1, 2]\ndecide T in [1, 2]\n"
                + "stock I(t): I'(t) = -D, I(T) = 0\n";
            const string Sample =
                @"\frac{\partial I(T)}{\partial T} + \int_0^T I(t) e^{-\theta t}\,dt - \sqrt[3]{pD}/2 \cdot \ln(T)";
            string formula = random.Next(8) switch
            {
                0 => string.Join(' ', Enumerable.Range(0, random.Next(1, 9)).Select(_ => Pick(random, Latex))),
                1 => Mutate(Sample, random, Latex),
                _ => Generate(random, 3, ["p", "T", "D", "2", @"\theta", "I(0)"], LatexForms),
            };
            return Survives($"{Model}maximize z = ${formula}$", Pick(random, ["derive", "solve"]));
        });

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Options_and_scenario_files(int seed) => Repeat(seed, 40, random =>
        {
            using var folder = new Scratch();
            string[] marks = [.. Words, ";", "\t", "\r", "\0", "\uFEFF", "%", "1,250", "::"];
            string table = folder.Write(
                "in.csv",
                Mutate("Plan\nitem,S,t\n\"a, b\",\"1,250.5\",30/365\nc,40,5%\n", random, marks)
            );
            Assert.InRange(
                Tool(
                    "sweep",
                    "goyal1985",
                    "--input",
                    table,
                    "--format",
                    Pick(random, ["csv", "json", "table", "latex", "markdown"])
                ).Exit,
                0,
                2
            );
            Assert.InRange(
                Tool(
                    "sweep",
                    "goyal1985",
                    "--vary",
                    Mutate("S=10:30:10,2*sqrt(3)", random, [.. marks.Where(mark => !mark.Contains("300"))]),
                    "--set",
                    Mutate("t=30/365", random, marks)
                ).Exit,
                0,
                2
            );
        });

    private static void Repeat(int seed, int times, Action<Random> trial) =>
        Enumerable.Range(1000 * seed, times).ToList().ForEach(own => trial(new Random(own)));

    // Input that is refused at once tests only the parser.
    private static void MostAreAnswered(int seed, int times, Func<Random, bool> trial) =>
        Assert.InRange(Enumerable.Range(1000 * seed, times).Count(own => trial(new Random(own))), times / 2 + 1, times);

    // Changes numbers and signs, which keeps the text well formed.
    private static string Reword(string text, Random random) =>
        Changeable()
            .Replace(text, token => random.Next(12) > 0 ? token.Value
                : char.IsDigit(token.Value[0])
                    ? Pick(random, ["1", "0.5", "0.01", $"(3*{token})", $"({token}/7)", "1e-9"])
                : Pick(random, [" + ", " - ", "*", "/"]));

    // True if the input was not refused.
    private static bool Survives(string model, string command)
    {
        using var folder = new Scratch();
        var run = Task.Run(() =>
            Tool([
                .. command.Split(' ').Select(word => word.Replace("OUT", folder["out"])),
                folder.Write("m.model", model),
            ])
        );
        string? fault = Record
            .Exception(() => Assert.True(run.Wait(TimeSpan.FromMinutes(3)) && run.Result.Exit <= 2, "it hangs"))
            ?.Message;
        Assert.True(fault is null, $"{command}: {fault}\n{model}");
        Assert.False(
            (run.Result.Output + run.Result.Error).Contains("as typed"),
            $"the audit objects to {command}:\n{model}"
        );
        return run.Result.Exit < 2;
    }

    private static string Pick(Random random, string[] choices) => choices[random.Next(choices.Length)];

    private static string Mutate(string text, Random random, string[] words)
    {
        var tokens = Token().Matches(text).Select(match => match.Value).ToList();
        for (int edits = random.Next(1, 3); edits > 0; edits--)
        {
            int at = random.Next(tokens.Count);
            tokens[at] = random.Next(4) switch
            {
                0 => "",
                1 => Pick(random, words),
                2 => tokens[at] + Pick(random, words),
                _ => tokens[random.Next(tokens.Count)],
            };
        }

        return string.Concat(tokens);
    }

    private static string Generate(Random random, int depth, string leaf) =>
        Generate(random, depth, [leaf, leaf, "x", "x", "a", "1", "2", "0.5"], Forms);

    private static string Generate(Random random, int depth, string[] leaves, string[] forms) =>
        depth == 0
            ? Pick(random, leaves)
            : Regex.Replace(Pick(random, forms), "@", _ => Generate(random, random.Next(depth), leaves, forms));

    [GeneratedRegex(
        @"(?<=^ *(?:param|cost|revenue|demand) [^\n""#]*)(?:(?<==.*[ (*/])\d+(?:\.\d+)?(?![\w%.])| [-+] |\*)",
        RegexOptions.Multiline
    )]
    private static partial Regex Changeable();

    [GeneratedRegex(@"#.*|\\?[A-Za-z_0-9.]+ *|[\s\S] *")]
    private static partial Regex Token();
}
