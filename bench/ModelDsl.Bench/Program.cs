using ModelDsl;
using ModelDsl.Bench;

// Arguments: the repository, and a Python that has SciPy and SymPy.
var (peers, work, python) = (Path.Combine(args[0], "bench/peers"), Path.Combine(args[0], "artifacts/bench"), args[1]);
string tool = Path.Combine(work, "command/modeldsl"), scipy = Path.Combine(peers, "teng_scipy.py");
(string Name, string Varied)[] papers = [("teng2005", "m"), ("shinn2000", "S"), ("shinn2018", "tc"), ("shah2014", "M"), ("park1985", "t")];
var teng = Model.Load("teng2005");

static string Time(double seconds) => seconds >= 1 ? $"{seconds:F2} s" : seconds >= 1e-3 ? $"{seconds * 1e3:G3} ms" : seconds >= 1e-6 ? $"{seconds * 1e6:G3} µs" : $"{seconds * 1e9:G3} ns";
static void Row(string measure, double ours, string peer, double theirs) => Console.WriteLine($"| {measure} | {Time(ours)} | {peer} | {Time(theirs)} | {theirs / ours:G3} |");
string Built(string name)
{
    Timing.Run("gcc", "-O2", Path.Combine(peers, name + ".c"), "-o", Path.Combine(work, name), "-lm");
    return Path.Combine(work, name);
}

Console.WriteLine("| Measure | Ours | Peer | Theirs | Times faster |\n|---|--:|---|--:|--:|");
Timing.Run(tool, "solve", "teng2005");
double script = Timing.Process(7, python, scipy);
Row("Whole `solve` process, with its certificate", Timing.Process(15, tool, "solve", "teng2005"), "SymPy and SciPy script", script);

double row = InProcess.Row(teng, "m"), newton = Timing.Reported(5, 0, Built("teng_newton")) / 1e6, warmStart = Timing.Reported(3, 0, python, scipy, "300") / 1e6;
Row("One row of a batch, one thread", row, "SciPy, warm start", warmStart);
Row("The same", row, "`teng_newton.c`, a local search", newton);
var (derivatives, values) = InProcess.PointTimes(teng);
Row("Value, gradient and Hessian at a point", derivatives, "the same by hand in C", Timing.Reported(5, 0, Built("teng_point")) / 1e9);
Row("Values at many points, SIMD", values, "the scalar C", Timing.Reported(5, 1, Built("teng_point")) / 1e9);

string[] Sweep(int threads) => [tool, "sweep", "teng2005", "--vary", "m=0.0001:0.2:0.0001", "--vary", "h=0.3005:0.8:0.0005", "--format", "csv", "-o", "/dev/null", "--threads", $"{threads}"];
var (one, two) = (Timing.Footprint(Sweep(1)), Timing.Footprint(Sweep(2)));
Row("Two million rows to CSV, two threads", two.Seconds, "one thread", one.Seconds);

var generated = new Generated(tool, work, args[0]);
Row("Generated C, one solve", generated.C(), "our own row", row);
Row("Generated C#, one solve", generated.CSharp(), "our own row", row);
Row("Generated Python, one solve", generated.Python(python), "SciPy, warm start", warmStart);

double evolution = Timing.Reported(1, 0, python, Path.Combine(peers, "teng_evolution.py")) / 1e3;
foreach (var (name, varied) in papers)
{
    var model = Model.Load(name);
    Row($"`{name}`: certified solve, once compiled", InProcess.Certified(model), "differential evolution on Teng", evolution);
    Row($"`{name}`: one row of a batch", InProcess.Row(model, varied), "SciPy on Teng, warm start", warmStart);
    Row($"`{name}`: whole `check` process", Timing.Process(2, tool, "check", name), "SymPy and SciPy script, one solve", script);
}

Console.WriteLine("\n| Job | Time | Peak MiB |\n|---|--:|--:|");
foreach (var (job, (seconds, memory)) in Scale.Jobs(work).Select(job => (job.Name, Timing.Footprint(tool, "solve", job.Path))).Append(("Two million rows to CSV", two)))
{
    Console.WriteLine($"| {job} | {Time(seconds)} | {memory:F0} |");
}
