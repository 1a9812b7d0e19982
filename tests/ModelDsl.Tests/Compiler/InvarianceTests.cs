using System.Text.RegularExpressions;
using ModelDsl.Binding;
using ModelDsl.Grammar;

namespace ModelDsl.Tests;

/// <summary>Units, the order of statements and the sign of the objective do not matter.</summary>
public class InvarianceTests
{
    // Each name's powers of money, time and quantity. E stands for the price elasticity.
    [Theory]
    [InlineData("teng2005", 1.5, "alpha:E,-1,1-E c:1,0,-1 s:1,0,0 h:1,-1,-1 theta:0,-1,0 Ic:0,-1,0 Id:0,-1,0 m:0,1,0 p:1,0,-1 T:0,1,0")]
    [InlineData("shinn2018", 0, "a:0,-1,1 b:-1,-1,2 C:1,0,-1 S:1,0,0 H:1,-1,-1 R:0,-1,0 I:0,-1,0 tc:0,1,0 lambda:0,-1,0 P:1,0,-1 T:0,1,0")]
    [InlineData("shah2014", 1.2, "a:E,-1,1-E b:0,-1,0 theta:0,-1,0 A:1,0,0 C:1,0,-1 h:1,-1,-1 Ie:0,-1,0 Ic:0,-1,0 M:0,1,0 N:0,1,0 s:1,0,-1 T:0,1,0")]
    [InlineData("park1985", 0, "z:0,-1,1 m:-1,0,1 c:1,0,-1 h:1,-1,-1 S:1,0,0 I:0,-1,0 t:0,1,0 p:1,0,-1 T:0,1,0")]
    [InlineData("shinn2000", 2.5, "K:E,-1,1-E C:1,0,-1 S:1,0,0 H:1,-1,-1 R:0,-1,0 I:0,-1,0 Pu:1,0,-1 v1:1,0,0 v2:1,0,0 year:0,1,0 P:1,0,-1 T:0,1,0")]
    [InlineData("huang2003", 0, "D:0,-1,1 A:1,0,0 c:1,0,-1 h:1,-1,-1 Ik:0,-1,0 Ie:0,-1,0 M:0,1,0 N:0,1,0 T:0,1,0")]
    [InlineData("vendor_buyer", 0, "D:0,-1,1 P:0,-1,1 Sv:1,0,0 Ab:1,0,0 hv:1,-1,-1 hb:1,-1,-1 n:0,0,0 q:0,0,1")]
    public void Units_do_not_matter(string name, double elasticity, string dimensions)
    {
        var model = Model.Parse(Regex.Replace(ModelSource.TextOf(name).Replace("in [0, 1)", "in [0, inf)"), @"(from \w+: +[\d.]+)", "$1*year") + "\nparam year = 1");
        var (usual, random) = (model.Solve(certify: false), new Random(5));
        var powers = dimensions.Split(' ').Select(entry => entry.Split(':')).ToDictionary(entry => entry[0], entry => entry[1].Split(',').Select(power => power == "E" ? elasticity : power == "1-E" ? 1 - elasticity : Real(power)).ToArray());
        for (int trial = 0; trial < 12 * Effort; trial++)
        {
            double[] units = [.. Enumerable.Range(0, 3).Select(k => trial < 6 ? (k == trial / 2 ? (trial % 2 == 0 ? 1e9 : 1e-9) : 1) : Math.Pow(10, random.Next(-9, 10)))];
            double Factor(string key) => powers.TryGetValue(key, out double[]? own) ? units.Zip(own, Math.Pow).Aggregate((x, y) => x * y) : 1;
            var scaled = model.With(model.Parameters.ToDictionary(pair => pair.Key, pair => pair.Value * Factor(pair.Key))).Solve(certify: false);
            Close(usual.Objective * units[0] / units[1], scaled.Objective, what: string.Join(' ', units));
            Assert.All(usual.Decisions, decision => Close(decision.Value * Factor(decision.Key), scaled.Decisions[decision.Key], 1e-6));
        }
    }

    [Theory]
    [MemberData(nameof(Bundled), MemberType = typeof(Support))]
    public void Order_and_sign_do_not_matter(string name)
    {
        var (source, random) = (ModelSource.Load(name), new Random(name.Length));
        IReadOnlyList<Statement> Changed(IEnumerable<Statement> statements) => [.. statements.OrderBy(_ => random.Next()).Select(statement => statement switch
        {
            CaseStatement inner => inner with { Body = Changed(inner.Body) },
            FormulaStatement { IsObjective: true } goal => goal with { Role = goal.Role == Role.Maximize ? Role.Minimize : Role.Maximize, Body = new PrefixSyntax(goal.At, "-", goal.Body) },
            _ => statement,
        })];
        var (usual, changed) = (Model.Load(name).Solve(certify: false), Model.From(source with { Statements = Changed(source.Statements) }, []).Solve(certify: false));
        Close(-usual.Objective, changed.Objective);
        Assert.All(usual.Decisions, decision => Close(decision.Value, changed.Decisions[decision.Key], 1e-6));
    }
}
