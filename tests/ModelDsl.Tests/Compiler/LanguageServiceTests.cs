using ModelDsl.Binding;
using ModelDsl.Language;

namespace ModelDsl.Tests;

/// <summary>In a text here, a semicolon stands for a new line, and ¦ for the cursor.</summary>
public class LanguageServiceTests
{
    private const string Start = "param a = 4; decide x in (0, 9); ";

    public static TheoryData<string> All => [.. ModelSource.BundledNames];

    [Theory]
    [InlineData(
        "param cost = 2; cost own = ¦cost*x; minimize z = a/x + own",
        "param n = 2; cost own = n*x; minimize z = a/x + own"
    )]
    [InlineData(
        "param θ = 2 \"theta\"; minimize z = a/x + ¦theta*x # theta",
        "param n = 2 \"theta\"; minimize z = a/x + n*x # theta"
    )]
    [InlineData(
        "let f(t) = ¦t*x; let g(t) = a/t; minimize z = f(1) + g(x)",
        "let f(n) = n*x; let g(t) = a/t; minimize z = f(1) + g(x)"
    )]
    [InlineData(
        "let ¦k = 2; case k when x > 0 {; }; minimize z = k*x + a/x",
        "let n = 2; case k when x > 0 {; }; minimize z = n*x + a/x"
    )]
    [InlineData(
        "case ¦k when x > 0 {; }; minimize z = x; claims case k {; claim \"c\": k.z == x; }",
        "case n when x > 0 {; }; minimize z = x; claims case n {; claim \"c\": n.z == x; }"
    )]
    [InlineData(
        "cost ¦k = x; minimize z = a/x + costs; variant v {; drop k; }",
        "cost n = x; minimize z = a/x + costs; variant v {; drop n; }"
    )]
    [InlineData(
        "param ¦k = 1; minimize z = k*x; claims with k = 2 {; table \"t\" {; k | optimum(z); 1 | 0; }; }",
        "param n = 1; minimize z = n*x; claims with n = 2 {; table \"t\" {; n | optimum(z); 1 | 0; }; }"
    )]
    [InlineData(
        "items p {; name | k; u | 2; }; each p {; cost c = ¦k*x; }; minimize z = a/x + costs",
        "items p {; name | n; u | 2; }; each p {; cost c = n*x; }; minimize z = a/x + costs"
    )]
    [InlineData("param ¦k = 1; minimize z = $a/x + kx$", "param n = 1; minimize z = $a/x + nx$")]
    [InlineData(
        @"param ¦Ic = 1; param c = 2; minimize z = $\frac{c}{x} + I_{c}^2 x + I_c$",
        @"param n = 1; param c = 2; minimize z = $\frac{c}{x} + n^2 x + n$"
    )]
    [InlineData(
        @"param Ic = 1; param ¦c = 2; minimize z = $\frac{c}{x} + I_c\cdot c$",
        @"param Ic = 1; param n = 2; minimize z = $\frac{n}{x} + I_c\cdot n$"
    )]
    [InlineData(@"let ¦theta(t) = t; minimize z = $a\theta(x)$", @"let n(t) = t; minimize z = $an(x)$")]
    public void A_renaming_changes_that_name_alone(string before, string after)
    {
        var (draft, place) = Open(Start + before);
        Assert.Equal(
            Open(Start + after).Draft.Source.Text,
            Renamer.Applied(draft.Source.Text, new Renamer(draft).Edits(place, "n"))
        );
    }

    [Theory]
    [InlineData("minimize z = ¦a/x + x", "x", "already uses")]
    [InlineData("minimize z = ¦a/x + e*x", "e", "already uses")]
    [InlineData("minimize z = ¦a/x + x", "if", "not a name")]
    [InlineData("minimize z = ¦a/x + x", "b c", "not a name")]
    [InlineData("minimize z = ¦a/x + $e^x$", "e", "LaTeX")]
    [InlineData("minimize z = ¦a/x + ", "b", "no name")]
    [InlineData("let k = ¦a; minimize z = a/x + ", "b", "errors")]
    [InlineData("minimize z = a/x + ¦exp(x)", "b", "not declared")]
    public void A_renaming_that_could_change_the_meaning_is_refused(string rest, string name, string cause)
    {
        var (draft, place) = Open(Start + rest);
        Assert.Contains(cause, Assert.Throws<ModelException>(() => new Renamer(draft).Edits(place, name)).Message);
    }

    [Theory]
    [InlineData("case p when x < 1 {; let k = 1; }; case q when x >= 1 {; let k = 2; report r = ¦k; }", 7)]
    [InlineData("case p when x < 1 {; let k = 1; }; case q when x >= 1 {; let k = 2; }; report r = ¦k", 4, 7)]
    [InlineData("variant v {; param a = 5; }; report r = ¦a", 1)]
    [InlineData("variant v {; param a = 5; }; claims in v {; claim \"c\": ¦a > 0; }", 4)]
    [InlineData("report r = integral(¦a, a, 0, 1)", 3)]
    [InlineData("report r = integral(a, a, 0, ¦a)", 1)]
    public void A_definition_is_the_nearest_in_sight(string rest, params int[] lines)
    {
        var (draft, place) = Open(Start + rest);
        Assert.Equal(lines, Navigation.Definitions(draft, place).Select(at => at.Line));
    }

    [Theory]
    [InlineData("¦", "decide", "sqrt")]
    [InlineData("let f(u) = 2*¦", "u", "decide")]
    [InlineData("let k = 1 +; ¦", "a", "decide")]
    [InlineData("random X ~ ¦", "normal", "a")]
    [InlineData("variant v {; }; claims in ¦", "v", "a")]
    public void Completion_offers_what_fits(string rest, string offered, string unfit)
    {
        var (draft, place) = Open(Start + rest);
        var words = Completions.At(draft, place).ConvertAll(word => word.Word);
        Assert.Contains(offered, words);
        Assert.DoesNotContain(unfit, words);
    }

    [Theory]
    [InlineData("2x", "2*x")]
    [InlineData("a  x", "a*x")]
    [InlineData("2(x + 1)", "2*(x + 1)")]
    [InlineData("0,5*x", "0.5*x")]
    [InlineData("1,500*x", null)]
    [InlineData("a/2x", null)]
    public void A_slip_has_a_fix_where_it_has_one_reading(string typed, string? meant)
    {
        var draft = Open(Start + "minimize z = ¦" + typed).Item1;
        string text = draft.Source.Text;
        var fix = Assert.Single(draft.Marks).Fix;
        string? mended = fix is null ? null : Renamer.Applied(text, [fix]);
        Assert.Equal(meant, mended?[(text.Length - typed.Length)..]);
    }

    [Fact]
    public void A_value_that_is_not_ready_is_said_to_come()
    {
        var (draft, place) = Open(Start + "minimize ¦z = a/x + x");
        var (describer, mention) = (new Describer(draft), draft.MentionAt(place)!);
        Assert.Contains("still being worked out", describer.Ready(mention)!.Value);
        describer.Full(mention, withValue: true);
        Assert.StartsWith("z = 4 at", describer.Ready(mention)!.Value, StringComparison.Ordinal);
    }

    [Fact]
    public void A_value_is_given_only_where_it_is_the_plain_models()
    {
        // The least of 4/x + x is at x = 2.
        const string Rest = "let k = x^3; minimize z = a/x + x; ";
        static string? ValueAt(string text) =>
            Open(text) is var (draft, place)
                ? new Describer(draft).Full(draft.MentionAt(place)!, withValue: true)!.Value
                : null;
        Assert.StartsWith("k = 8 at", ValueAt(Start + Rest + "report r = ¦k"), StringComparison.Ordinal);
        Assert.Null(ValueAt(Start + Rest + "variant v {; param a = 9; report r = ¦k; }"));
        Assert.Null(ValueAt(Start + Rest + "claims with a = 9 {; claim \"c\": ¦k > 0; }"));
    }

    [Theory]
    [MemberData(nameof(All))]
    public void A_bundled_model_has_no_marks_and_every_cut_of_it_gets_answers(string name)
    {
        string text = ModelSource.BundledText(name);
        Assert.Empty(new Draft("m.model", text).Marks);
        var random = new Random(1);
        for (int k = 0; k < 6 * Effort; k++)
        {
            int place = random.Next(text.Length);
            var draft = new Draft("m.model", text.Remove(place, Math.Min(random.Next(40), text.Length - place)));
            Assert.All(draft.Marks, mark =>
                Assert.InRange(mark.At.Start + mark.At.Length, 0, draft.Source.Text.Length)
            );
            Assert.All(Navigation.Outline(draft), heading =>
                Assert.True(heading.Name.Length > 0 && heading.Whole.Holds(heading.Own.Start))
            );
            Completions.At(draft, place);
            draft.Index.Mentions.ForEach(mention => new Describer(draft).Brief(mention));
        }
    }

    private static (Draft Draft, int Place) Open(string marked)
    {
        string text = marked.Replace("; ", "\n");
        return (new("m.model", text.Replace("¦", "")), text.IndexOf('¦'));
    }
}
