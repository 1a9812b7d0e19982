using System.Text.RegularExpressions;
using ModelDsl.Binding;
using OxyPlot.Series;

namespace ModelDsl.Tests;

/// <summary>What goes into a paper: fragments, tables, figures and a report's numbers.</summary>
public class PaperOutputTests
{
    // The lot size has T = sqrt(2 A/(h D)) = 0.25, a cost of sqrt(2 A h D) = 400, and a curvature of 2 A/T^3 = 6400.
    private const string LotSize = """
        param A = 50
        param h = 1
        param D = 1600
        decide T in (0, inf)
        stock I(t): I'(t) = -D, I(T) = 0
        cost ordering = A/T
        cost holding = h*integral(I(t), t, 0, T)/T
        minimize TC = costs
        claims {
          claim "printed cost": optimum(TC) ~= 400.4 within 0.5
        }
        """;

    // The best x is 1 below a = 2, and 3 above it.
    private const string Leap = """
        param a = 1
        param b = 1
        decide x in [1, 3]
        case low when x <= 2 {
        }
        case high when x >= 2 {
        }
        maximize z = b*(a - 2)*(x - 2) + (x - 2)^2
        """;

    public static TheoryData<string> WithFormulas =>
        [.. ModelSource.BundledNames.Where(name => Model.Load(name).Items is null)];

    [SkippableTheory]
    [MemberData(nameof(WithFormulas))]
    public void Pasted_equations_and_tables_fit_a_plain_article(string name)
    {
        using var folder = new Scratch();
        var (parameter, value) = Model.Load(name).Parameters.First();
        string[] fragments =
        [
            Tool("derive", name, "--format", "amsmath").Succeeded().Output,
            Tool(
                "sweep",
                name,
                "--vary",
                $"{parameter}={Literal(value)},{Literal(value * 1.1)}",
                "--no-certify",
                "--format",
                "latex"
            ).Output,
            Tool("sensitivity", name, "--params", parameter, "--by", "10%", "--format", "latex").Output,
        ];
        Assert.All(fragments, fragment => Assert.Contains("\\begin{", fragment));
        Articles.MustFit(folder, Articles.Around(string.Join("\n\n", fragments)));
    }

    [Theory]
    [MemberData(nameof(Bundled), MemberType = typeof(Support))]
    public void Each_shortened_formula_has_the_referees_value(string name)
    {
        var model = Model.Load(name);
        var referee = new Refereed(model);
        var solved = model.Solve(certify: false);
        var points = solved
            .Regions.Append(solved)
            .Where(one => one.Status == Runtime.SolveStatus.Optimal)
            .DistinctBy(one => one.Region)
            .Take(model.Compiled.NeedsQuadrature ? Effort : int.MaxValue)
            .ToList();
        Assert.NotEmpty(points);
        foreach (var point in points)
        {
            var region = model.Bound.Regions[point.Region];
            var derivation = new Printing.Derivation(region, [], keepNames: true) { Signs = model.Scenario.Signs() };
            double Value(Grammar.ExprSyntax formula, double[] at)
            {
                var value = referee.At(point.Region, at, new(50_000_000, isThorough: false)).Number(formula);
                value = value.Fault is null
                    ? value
                    : referee.At(point.Region, at, new(50_000_000, isThorough: true)).Number(formula);
                Assert.Null(value.Fault);
                return value.Value.High;
            }
            Printing.Derived Shortened(params string[] by) =>
                model.Bound.Work(() => derivation.Of(model.Bound.Objective.Name, by));

            // Beside the optimum the slopes are not 0, and no step of a ceiling is near.
            double[] near = [.. point.Near.Select((x, i) => model.Bound.Decisions[i].Whole ? x : x * 0.999)];
            var objective = Shortened();
            Close(Value(objective.Left, near), Value(objective.Formula, near), 1e-8, what: region.Label);
            foreach (
                var (i, decision) in model.Bound.Decisions.Index().Where(one => !one.Item.Whole && near[one.Index] != 0)
            )
            {
                double step = 1e-5 * near[i];
                double Moved(double by) => Value(objective.Left, [.. near.Select((x, k) => k == i ? x + by : x)]);
                double slope = (Moved(step) - Moved(-step)) / (2 * step);
                Close(
                    slope,
                    Value(Shortened(decision.Name).Formula, near),
                    1e-6,
                    Math.Abs(point.Objective / near[i]),
                    region.Label
                );
            }
        }
    }

    // The bounds are the lengths of the papers' own formulas, in this spelling, with a little room.
    [Theory]
    [InlineData("teng2005 --variant taylor --case within_credit --stationary T", "Z", 70)]
    [InlineData("teng2005 --variant taylor --case within_credit --stationary p", "p", 75)]
    [InlineData("shah2014 --case paid_in_time --stationary s", "s", 200)]
    public void A_stationary_point_is_short_and_solves_its_condition(string options, string name, int longest)
    {
        string[] words = options.Split(' ');
        string[] lines = Tool(["derive", .. words]).Succeeded().Output.Split('\n');
        string Formula(string of) =>
            lines.Single(line => line.StartsWith(of + " == ", StringComparison.Ordinal))[(of.Length + 4)..];
        Assert.InRange(Formula(name).Length, 1, longest);
        Assert.DoesNotMatch(@"abs|^-|\(-", Formula(name));

        // At the case's own optimum, the formula gives the decision back.
        var model = Model.Load(words[0], words.Contains("taylor") ? ["taylor"] : []);
        var point = model.Solve().Regions.First(one => one.Case!.EndsWith(words[^3], StringComparison.Ordinal));
        var syntax = Grammar.ExpressionReader.Parse(new Grammar.SourceText("formula", Formula(words[^1])));
        Close(
            point.Decisions[words[^1]],
            new Refereed(model).At(point.Region, point.Near).Number(syntax).Value.High,
            1e-6
        );
    }

    [SkippableFact]
    public void Matlab_formulas_work_on_whole_arrays()
    {
        string octave = Need("octave-cli");
        using var folder = new Scratch();
        string formulas = ToolOn(LotSize, "derive", "--format", "matlab").Succeeded().Output;
        folder.Write("use.m", $"A = 50; h = 1; D = 1600; T = [0.25, 0.5];\n{formulas}\nprintf('%g ', TC, dTC_dT)");
        Assert.Equal("400 500 0 600 ", Execute(folder.Root, octave, "--no-init-file", "use.m").Succeeded().Output);
    }

    [Fact]
    public void A_table_has_inputs_as_typed_and_the_columns_and_digits_asked_for()
    {
        string table = ToolOn(
                LotSize,
                "sweep",
                "--vary",
                "h=1,8/2",
                "--format",
                "markdown",
                "--columns",
                "h,TC,T",
                "--digits",
                "3",
                "--caption",
                "Costs"
            )
            .Succeeded()
            .Output;
        Assert.Matches(
            @"(?s)Costs.*\| h \| TC \| T \|.*\| 1 \| 400.000 \| 0.250 \|\n\| 8/2 \| 800.000 \| 0.125 \|",
            table
        );
    }

    [Theory]
    [InlineData("latex")]
    [InlineData("markdown")]
    public void A_row_with_no_optimum_or_no_proof_is_marked(string format)
    {
        string table = ToolOn(LotSize, "sweep", "--vary", "h=0,1", "--format", format, "--no-certify").Output;
        Assert.Contains("approached, and never reached", table);
        Assert.Contains("with no proof", table);
        Assert.DoesNotContain("no proof", ToolOn(LotSize, "sweep", "--vary", "h=1,2", "--format", format).Output);
    }

    [Fact]
    public void A_report_holds_the_known_numbers_and_each_claims_tolerance()
    {
        var model = Model.Parse(LotSize);
        var document = Report.Of(model, model.Solve());
        string[] rows =
        [
            .. document
                .Blocks.OfType<TableBlock>()
                .SelectMany(block => block.Table.Rows)
                .Select(row => string.Join('|', row.Select(cell => cell.Plain()))),
        ];
        Assert.Contains("TC|400|objective", rows);
        Assert.Contains("T|0.25|decision", rows);
        Assert.Contains("ordering|200|cost", rows);
        Assert.Contains("T|0|6400|6400", rows);
        string words = string.Join('\n', document.Blocks.OfType<ParagraphBlock>().Select(block => block.Text.Plain()));
        Assert.Matches("(?i)printed cost: holds.*0\\.5", words);
        Assert.Contains("strictly convex", words);
    }

    [Fact]
    public void A_report_names_the_variant_under_which_a_table_was_checked()
    {
        var model = Model.Load("teng2005");
        string page = DeepStack.Run(() => HtmlDocument.Write(Report.Of(model, model.Solve())));
        Assert.Matches("(?s)<h3>[^<]*ariant taylor.*Table 1", page);
        Assert.DoesNotMatch(@"\(0, inf\)|within_credit|\w\*\w", Regex.Replace(page, "(?s)<(svg|style).*?</\\1>", ""));
    }

    [Theory]
    [InlineData("minimize z = 100/x + x + 9*max(x - 5, 0)", "as at a kink", "positive definite")]
    [InlineData("minimize z = 100/x + 9*ceil(x/5)", "as at a kink", "positive definite")]
    [InlineData("minimize z = 100/x + x + 9*max(x - 15, 0)", "positive definite", "as at a kink")]
    [InlineData("minimize z = 1 + (x - 5)^4", "singular", "positive definite")]
    [InlineData("tiers c by x {; from 0: 2; from 8: 1; }; minimize z = c + 100/x + x", "within each tier", "singular")]
    [InlineData("param Ic = 1; param I_c = 2; minimize z = Ic/x + I_c*x", "typeset alike", "singular")]
    public void A_report_says_no_more_than_is_so(string rest, string said, string unsaid)
    {
        var model = Lines("decide x in [1, 20]; " + rest);
        string page = DeepStack.Run(() => HtmlDocument.Write(Report.Of(model, model.Solve())));
        Assert.Contains(said, page);
        Assert.DoesNotContain(unsaid, page);
    }

    [Theory]
    [InlineData("(a - b)*sqrt(x) - x")]
    [InlineData("(a - b)*(1 - exp(-x)) - x")]
    [InlineData("-1/x - (a - b)*x")]
    public void A_root_that_needs_a_sign_says_so(string objective)
    {
        string model = $"param a = 9\nparam b = 2\ndecide x in (0, 50]\nmaximize z = {objective}";
        Assert.Contains("# where a - b > 0", ToolOn(model, "derive", "--stationary", "x").Succeeded().Output);
    }

    [Fact]
    public void Every_step_of_a_whole_number_is_a_break()
    {
        var curve = new Curve([At(0.5), At(2.5), At(4.5)], At);
        Assert.Equal(4, curve.Points(0).Count(point => !point.IsDefined()));

        static Sample At(double x) => new(x, 0, Math.Floor(x)) { Wholes = [Math.Floor(x)] };
    }

    [Fact]
    public void The_plotted_values_are_the_formulas_own()
    {
        var model = Model.Parse(LotSize);
        var figures = DeepStack.Run(() => Plots.Of(model, model.Solve()));
        IEnumerable<OxyPlot.DataPoint> Points(string name) =>
            figures.Single(figure => figure.Name == name).Plot.Series.OfType<LineSeries>().First().Points;
        Assert.True(Points("along-1-T").Count() > 50);
        Assert.All(Points("along-1-T"), point => Close(50 / point.X + 800 * point.X, point.Y));
        Assert.All(Points("stock"), point => Close(1600 * (0.25 - point.X), point.Y, 1e-7, 400));
    }

    [Fact]
    public void A_jump_is_a_break_at_the_place_where_it_happens()
    {
        var curve = new Curve([.. Enumerable.Range(0, 9).Select(k => At(k / 2.0))], At);
        var points = curve.Points(0).ToList();
        int gap = points.FindIndex(point => !point.IsDefined());
        Assert.Single(points, point => !point.IsDefined());
        Close(2.2, points[gap - 1].X, 1e-4);
        Close(12.2, points[gap + 1].Y, 1e-4);

        static Sample At(double x) => new(x, 0, x < 2.2 ? x : x + 10);
    }

    [Theory]
    [InlineData("a=0:4:0.3", "", "low")]
    [InlineData("a=0:4:0.3", "b=1,2", "change of case")]
    [InlineData("a=0:4:0.3", "b=1:2:0.1", "high")]
    public void A_sweep_is_drawn_in_vectors_with_its_cases_marked(string first, string second, string label)
    {
        using var folder = new Scratch();
        string[] varied = ["--vary", first, .. second.Length > 0 ? ["--vary", second] : (string[])[]];
        ToolOn(Leap, "sweep", [.. varied, "--plot", folder["p.svg"]]).Succeeded();
        ToolOn(Leap, "sweep", [.. varied, "--plot", folder["p.pdf"]]).Succeeded();
        string svg = System.Xml.Linq.XDocument.Load(folder["p.svg"]).ToString();
        Assert.Contains(label, svg);
        Assert.DoesNotContain("<image", svg);
        Assert.Contains("/FontFile2", File.ReadAllText(folder["p.pdf"]));
    }
}
