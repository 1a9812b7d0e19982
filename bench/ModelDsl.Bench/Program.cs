using ModelDsl;
using ModelDsl.Bench;
foreach (var (n, p) in new[] { ("teng2005", "m"), ("shinn2000", "S"), ("shinn2018", "tc"), ("shah2014", "M"), ("park1985", "t") }.Take(args.Length > 0 ? 1 : 5))
{
    var m = Model.Load(n);
    var plan = ModelDsl.Solving.BatchPlan.For(m.Compiled, m.Scenario);
    Console.WriteLine($"{n} side {plan.Search.Side} {plan.ProofBudget} pieces {m.Compiled.Problem.Pieces.Length} steps {string.Join(' ', m.Compiled.Lowered.Pieces.Select(x => x.Kernels.Derivatives.Steps.Length + "/" + x.Constraints.Length))} row {InProcess.Row(m, p) * 1e6:F2} us");
    if (args.Length == 0) { Console.WriteLine($"cert {InProcess.Certified(m) * 1e3:F2} ms"); }
}
if (args.Length == 0) Console.WriteLine(InProcess.PointTimes(Model.Load("teng2005")));
