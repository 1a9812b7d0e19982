using System.Text.RegularExpressions;
using ModelDsl.Binding;

namespace ModelDsl.Tests;

/// <summary>Mutated and generated input ends in an answer or a diagnostic. <see cref="Tool"/> fails on anything else.</summary>
public partial class FuzzTests
{
    private static readonly string[] Words =
        "( ) [ ] { } , = == < >= ^ - + * / $ \" # ! | 0 1 -1 1e300 1e-300 inf T p x 0.5 if then else and or not in min( abs( ln( sqrt( exp( integral( diff( at( root( optimum( exact( costs case integer \n θ \\ : . ' % ~=".Split(
            ' '
        );
    private static readonly string[] Latex =
        @"\frac { } ^ _ \left( \right) ( ) \int_0^T dt d \partial \sqrt [ ] \, e 2 .5 T D p \theta \ln \exp | + - / \cdot \mathrm{d} = ' \% \infty I \rm".Split(
            ' '
        );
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
        "eval --set x=1",
        "sweep --vary a=1,2",
        "compile --target c -o OUT",
        "compile --target csharp -o OUT",
        "compile --target python -o OUT",
        "report -o OUT.html",
    ];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 2 * Effort)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Mutated_models(int seed) =>
        Repeat(seed, 40, random =>
            Survives(Mutate(ModelSource.TextOf(Pick(random, Samples)).Replace("../", ""), random, Words), Pick(random, Commands))
        );

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Generated_models(int seed) =>
        Repeat(seed, 25, random =>
            Survives(
                $"param a = {Pick(random, ["0", "2", "-1"])}\ndecide x in {Pick(random, ["[0, 2]", "(-inf, inf)", "(0, inf)", "[1, 9] integer"])}\nstock I(t): I'(t) = {Generate(random, 1, "t")} - a*I(t), I(x) = 0\n"
                    + $"require {Generate(random, 1, "x")} <= {Generate(random, 1, "x")} + 2\nmaximize z = {Generate(random, 3, "I(0)")}\nclaims {{\nclaim \"c\": {Generate(random, 2, "z")} >= {Generate(random, 1, "x")}\n}}",
                Pick(random, Commands)
            )
        );

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Latex_formulas(int seed) =>
        Repeat(seed, 150, random =>
            Survives(
                "param D = 2\nparam theta = 1\ndecide p in [1, 2]\ndecide T in [1, 2]\nstock I(t): I'(t) = -D, I(T) = 0\nmaximize z = $"
                    + (
                        random.Next(2) == 0
                            ? string.Join(' ', Enumerable.Range(0, random.Next(1, 9)).Select(_ => Pick(random, Latex)))
                            : Mutate(
                                @"\frac{\partial I(T)}{\partial T} + \int_0^T I(t) e^{-\theta t}\,dt - \sqrt[3]{pD}/2 \cdot \ln(T)",
                                random,
                                Latex
                            )
                    )
                    + "$",
                "derive"
            )
        );

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Options_and_scenario_files(int seed) => Repeat(seed, 40, random =>
        {
            using var folder = new Scratch();
            string[] marks = [.. Words, ";", "\t", "\r", "\0", "\uFEFF", "%", "1,250", "::"];
            string table = folder.Write("in.csv", Mutate("Plan\nitem,S,t\n\"a, b\",\"1,250.5\",30/365\nc,40,5%\n", random, marks));
            Assert.InRange(
                Tool("sweep", "goyal1985", "--input", table, "--format", Pick(random, ["csv", "json", "table", "latex", "markdown"])).Exit,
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

    private static void Survives(string model, string command)
    {
        using var folder = new Scratch();
        var run = Task.Run(() =>
            Tool([.. command.Split(' ').Select(word => word.Replace("OUT", folder["out"])), folder.Write("m.model", model)])
        );
        string? fault = Record.Exception(() => Assert.True(run.Wait(TimeSpan.FromMinutes(3)) && run.Result.Exit <= 2, "it hangs"))?.Message;
        Assert.True(fault is null, $"{command}: {fault}\n{model}");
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
        depth == 0
            ? Pick(random, [leaf, leaf, "x", "a", "0", "1", "2", "0.5"])
            : Regex.Replace(
                Pick(
                    random,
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
                    ]
                ),
                "@",
                _ => Generate(random, random.Next(depth), leaf)
            );

    [GeneratedRegex(@"#.*|\\?[A-Za-z_0-9.]+ *|[\s\S] *")]
    private static partial Regex Token();
}
