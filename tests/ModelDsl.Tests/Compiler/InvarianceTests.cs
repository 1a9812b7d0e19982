using ModelDsl.Binding;
using ModelDsl.Grammar;

namespace ModelDsl.Tests;

/// <summary>Units, the order of statements and the sign of the objective do not matter.</summary>
public class InvarianceTests
{
    private const string Teng = "alpha:1.5,-1,-0.5 s:1,0,0 h:1,-1,-1 Ic:0,-1,0 Id:0,-1,0 m:0,1,0 p:1,0,-1 T:0,1,0 ";
    private const string Shop = "a:0,-1,1 b:-1,-1,2 c:1,0,-1 A:1,0,0 h:1,-1,-1 p:1,0,-1 T:0,1,0 ";
    private const string AnyDecay = "param theta = 5% in [0, inf)\n";

    // Each name's powers of money, time and quantity; the objective's are those of money a year unless given. Then the
    // statements that give units to a model's plain numbers.
    private static readonly Dictionary<string, (string Powers, string Changes)> Dimensions = new()
    {
        ["teng2005"] = (Teng + "c:1,0,-1 theta:0,-1,0", AnyDecay),
        ["weibull"] = (Teng + "c:1,0,-1 theta:0,-1.5,0", ""),
        ["discounts"] = (
            Teng + "theta:0,-1,0",
            AnyDecay + "tiers c by Q/item {\nfrom 0: 4.5*price\nfrom 500: 4.4*price\nfrom 2000: 4.35*price\n}"
        ),
        ["shinn2018"] = (
            "a:0,-1,1 b:-1,-1,2 C:1,0,-1 S:1,0,0 H:1,-1,-1 R:0,-1,0 I:0,-1,0 tc:0,1,0 lambda:0,-1,0 P:1,0,-1 T:0,1,0",
            ""
        ),
        ["shah2014"] = (
            "a:1.2,-1,-0.2 b:0,-1,0 theta:0,-1,0 A:1,0,0 C:1,0,-1 h:1,-1,-1 Ie:0,-1,0 "
                + "Ic:0,-1,0 M:0,1,0 N:0,1,0 s:1,0,-1 T:0,1,0",
            ""
        ),
        ["park1985"] = ("z:0,-1,1 m:-1,0,1 c:1,0,-1 h:1,-1,-1 S:1,0,0 I:0,-1,0 t:0,1,0 p:1,0,-1 T:0,1,0", ""),
        ["shinn2000"] = (
            "K:2.5,-1,-1.5 C:1,0,-1 S:1,0,0 H:1,-1,-1 R:0,-1,0 I:0,-1,0 Pu:1,0,-1 v1:1,0,0 v2:1,0,0 P:1,0,-1 T:0,1,0",
            "tiers tc by T*D*C {\nfrom 0: 0.1*year\nfrom v1: 0.2*year\nfrom v2: 0.3*year\n}"
        ),
        ["goyal1985"] = ("D:0,-1,1 S:1,0,0 p:1,0,-1 h:1,-1,-1 Ic:0,-1,0 Id:0,-1,0 t:0,1,0 T:0,1,0", ""),
        ["huang2003"] = ("D:0,-1,1 A:1,0,0 c:1,0,-1 h:1,-1,-1 Ik:0,-1,0 Ie:0,-1,0 M:0,1,0 N:0,1,0 T:0,1,0", ""),
        ["vendor_buyer"] = ("D:0,-1,1 P:0,-1,1 Sv:1,0,0 Ab:1,0,0 hv:1,-1,-1 hb:1,-1,-1 q:0,0,1", ""),
        ["backlog"] = (
            Shop + "cb:1,-1,-1 cl:1,0,-1 theta:0,-1,0 td:0,1,0 delta:0,-1,0 t1:0,1,0",
            "decide T in (0, 5*year]"
        ),
        ["inflation"] = (Shop + "theta:0,-1,0 r:0,-1,0 H:0,1,0 objective:1,0,0", ""),
        ["preservation"] = (Shop + "theta0:0,-1,0 gamma:-1,1,0 budget:1,-1,0 xi:1,-1,0", "decide T in (0, 3*year]"),
        ["production"] = (
            "P:0,-1,1 a:0,-1,1 b:0,-1,0 theta:0,-1,0 A:1,0,0 c:1,0,-1 p:1,0,-1 h:1,-1,-1 T:0,1,0 t1:0,1,0",
            "decide T in (0, 10*year]"
        ),
        ["two_warehouses"] = (
            "D:0,-1,1 W:0,0,1 alpha:0,-1,0 beta:0,-1,0 A:1,0,0 c:1,0,-1 p:1,0,-1 h:1,-1,-1 k:1,-1,-1 "
                + "Ic:0,-1,0 Ie:0,-1,0 M:0,1,0 T:0,1,0",
            "decide T in (0, 5*year]"
        ),
        ["display"] = ("a:0,-1,0.7 p:1,0,-1 c:1,0,-1 A:1,0,0 h:1,-1,-1 T:0,1,0", "decide T in (0, 20*year]"),
        ["trucks"] = ("D:0,-1,1 A:1,0,0 F:1,0,0 load:0,0,1 h:1,-1,-1 Q:0,0,1", "decide Q in (0, 10000*item]"),
        ["fuzzy_costs"] = (
            "D:0,-1,1 c:1,0,-1 T:0,1,0",
            "let m = price*item\nlet u = price/year\nfuzzy A = (150*m, 200*m, 230*m)\nfuzzy h = (3*u, 4*u, 5*u, 7*u)\n"
                + "fuzzy theta = (2%/year, 5%/year, 10%/year)"
        ),
        ["reorder"] = (
            "D:0,-1,1 sigma:0,-0.5,1 L:0,1,0 K:1,0,0 h:1,-1,-1 p:1,0,-1 r:0,0,1 Q:0,0,1",
            "decide r in [0, 2000*item]\ndecide Q in (0, 5000*item]"
        ),
        ["imperfect"] = ("D:0,-1,1 x:0,-1,1 K:1,0,0 c:1,0,-1 d:1,0,-1 h:1,-1,-1 s:1,0,-1 v:1,0,-1 y:0,0,1", ""),
        ["newsvendor"] = ("h:1,0,-1 p:1,0,-1 mu:0,0,1 sigma:0,0,1 S:0,0,1 objective:1,0,0", ""),
    };

    [Theory]
    [MemberData(nameof(Bundled), MemberType = typeof(Support))]
    public void Units_do_not_matter(string name)
    {
        var (dimensions, changes) = Dimensions[name];
        var powers = ("year:0,1,0 item:0,0,1 price:1,0,-1 objective:1,-1,0 " + dimensions)
            .Split(' ')
            .Select(entry => entry.Split(':'))
            .ToLookup(entry => entry[0], entry => Array.ConvertAll(entry[1].Split(','), Real));
        string text = ModelSource.TextOf(name).Replace("../", "").Replace("in [0, 1)", "in [0, inf)");
        var model = Model.Parse(
            $"{text}\nvariant scaled {{\nparam year = 1\nparam item = 1\nparam price = 1\n{changes}\n}}",
            "scaled"
        );
        var (usual, random) = (Model.Load(name).Solve(certify: false), new Random(5));
        for (int trial = 0; trial < (name == "weibull" ? 8 : 12) * Effort; trial++)
        {
            // Each unit alone, a billion times larger and smaller; then all at once.
            double Unit(int k) =>
                trial >= 6 ? Math.Pow(10, random.Next(-9, 10))
                : k != trial / 2 ? 1
                : trial % 2 == 0 ? 1e9
                : 1e-9;
            double[] units = [Unit(0), Unit(1), Unit(2)];
            double Factor(string key) =>
                powers[key].LastOrDefault() is { } own ? units.Zip(own, Math.Pow).Aggregate((x, y) => x * y) : 1;
            var scaled = model
                .With(model.Parameters.ToDictionary(pair => pair.Key, pair => pair.Value * Factor(pair.Key)))
                .Solve(certify: false);
            string what = string.Join(' ', units);
            Close(usual.Objective * Factor("objective"), scaled.Objective, what: what);
            Assert.All(usual.Decisions, decision =>
                Close(decision.Value * Factor(decision.Key), scaled.Decisions[decision.Key], 1e-6, what: what)
            );
        }
    }

    [Theory]
    [MemberData(nameof(Bundled), MemberType = typeof(Support))]
    public void Order_and_sign_do_not_matter(string name)
    {
        var (source, random) = (ModelSource.Load(name), new Random(name.Length));
        IReadOnlyList<Statement> Changed(IEnumerable<Statement> statements) =>
            [
                .. statements
                    .OrderBy(_ => random.Next())
                    .Select(statement =>
                        statement switch
                        {
                            CaseStatement inner => inner with { Body = Changed(inner.Body) },
                            FormulaStatement { IsObjective: true } goal => goal with
                            {
                                Role = goal.Role == Role.Maximize ? Role.Minimize : Role.Maximize,
                                Body = new PrefixSyntax(goal.At, "-", goal.Body),
                            },
                            _ => statement,
                        }
                    ),
            ];
        var (usual, changed) = (
            Model.Load(name).Solve(certify: false),
            Model.From(source with { Statements = Changed(source.Statements) }, []).Solve(certify: false)
        );
        Close(-usual.Objective, changed.Objective);
        Assert.All(usual.Decisions, decision => Close(decision.Value, changed.Decisions[decision.Key], 1e-6));
    }
}
