using ModelDsl;
using ModelDsl.Bench;

// Arguments: the repository, a Python that has SciPy and SymPy, one that has CasADi and SCIP, and optionally a word
// that the names of the wanted rows hold.
var (peers, work, python) = (Path.Combine(args[0], "bench/peers"), Path.Combine(args[0], "artifacts/bench"), args[1]);
string tool = Path.Combine(work, "command/modeldsl"),
    scipy = Path.Combine(peers, "teng_scipy.py");
bool IsWanted(string name) => args.Length < 4 || name.Contains(args[3], StringComparison.Ordinal);

string Built(string name)
{
    Timing.Run("gcc", "-O2", Path.Combine(peers, name + ".c"), "-o", Path.Combine(work, name), "-lm");
    return Path.Combine(work, name);
}

string[] Sweep(int threads, string credit) =>
    [
        tool,
        "sweep",
        "teng2005",
        "--vary",
        "m=" + credit,
        "--vary",
        "h=0.3005:0.8:0.0005",
        "--format",
        "csv",
        "-o",
        "/dev/null",
        "--threads",
        $"{threads}",
    ];
const string Million = "0.0002:0.2:0.0002",
    TenMillion = "0.00002:0.2:0.00002";

var (teng, generated) = (Model.Load("teng2005"), new Generated(tool, work, args[0]));
Measure Row() => InProcess.Row(teng, "m");
Measure Script() => Timing.Process(python, scipy);
Measure WarmStart() => Timing.Reported(0, 1e-6, python, scipy, "200");
Measure Evolution() => Timing.Reported(0, 1e-3, python, Path.Combine(peers, "teng_evolution.py"));

Measure Newton() => Timing.Reported(0, 1e-6, Built("teng_newton"));
Measure Casadi() => Timing.Reported(0, 1e-6, args[2], Path.Combine(peers, "teng_casadi.py"));
var sweeps = new Sweeps(tool, work);

List<Comparison> comparisons =
[
    new(
        "Whole `solve` process, with its certificate",
        () => Timing.Process(tool, "solve", "teng2005"),
        "SymPy and SciPy script",
        Script,
        31
    ),
    new("A quick row, in process", Row, "SciPy, warm start", WarmStart, 3),
    new(
        "Certified solve of the Taylor form, once compiled",
        () => InProcess.Certified(Model.Load("teng2005", "taylor")),
        "SCIP, to the same gap",
        () => Timing.Reported(0, 1e-3, args[2], Path.Combine(peers, "teng_scip.py")),
        3
    ),
    new(
        "Value, gradient and Hessian at a point",
        () => InProcess.Derivatives(teng),
        "the same by hand in C",
        () => Timing.Reported(0, 1e-9, Built("teng_point"))
    ),
    new(
        "Values at many points, SIMD",
        () => InProcess.Values(teng),
        "the scalar C",
        () => Timing.Reported(1, 1e-9, Built("teng_point"))
    ),
    new(
        "A million rows to CSV, two threads",
        () => Timing.Process(Sweep(2, Million)),
        "one thread",
        () => Timing.Process(Sweep(1, Million)),
        7
    ),
    new("Generated C, quick search", () => generated.C(proves: false), "our own row", Row),
    new("Generated C#, quick search", () => generated.CSharp(proves: false), "our own row", Row, 9),
    new(
        "Generated Python, quick search",
        () => generated.Python(python, proves: false),
        "SciPy, warm start",
        WarmStart,
        5
    ),
    new(
        "Generated MATLAB in Octave, quick search",
        () => generated.Octave(proves: false),
        "SciPy, warm start",
        WarmStart,
        3
    ),
    new("Generated C, with its proof", () => generated.C(proves: true), "differential evolution", Evolution, 3),
    new("Generated C#, with its proof", () => generated.CSharp(proves: true), "differential evolution", Evolution, 3),
    new(
        "Generated Python, with its proof",
        () => generated.Python(python, proves: true),
        "differential evolution",
        Evolution,
        3
    ),
    new(
        "Generated MATLAB in Octave, with its proof",
        () => generated.Octave(proves: true),
        "differential evolution",
        Evolution,
        3
    ),
];
foreach (
    var (name, varied) in new[]
    {
        ("teng2005", "m"),
        ("shinn2000", "S"),
        ("shinn2018", "tc"),
        ("shah2014", "M"),
        ("park1985", "t"),
    }
)
{
    comparisons.Add(
        new(
            $"`{name}`: certified solve, once compiled",
            () => InProcess.Certified(Model.Load(name)),
            "differential evolution on Teng",
            Evolution,
            3
        )
    );
    comparisons.AddRange(
        new(
            $"`{name}`: a quick row, in process",
            () => InProcess.Row(Model.Load(name), varied),
            "`teng_newton.c`",
            Newton,
            5
        ),
        new(
            $"`{name}`: a quick row, with CSV",
            () => sweeps.Along(name, varied, proves: false),
            "`teng_newton.c`",
            Newton,
            3
        ),
        new(
            $"`{name}`: a proved row along a line, with CSV",
            () => sweeps.Along(name, varied, proves: true),
            "CasADi, unproved",
            Casadi,
            3
        ),
        new($"`{name}`: a proved row, scattered, with CSV", () => sweeps.Scattered(name), "CasADi, unproved", Casadi, 3)
    );

    comparisons.Add(
        new(
            $"`{name}`: whole `check` process",
            () => Timing.Process(tool, "check", name),
            "SymPy and SciPy script, one solve",
            Script,
            5
        )
    );
}

foreach (
    string path in Directory
        .GetFiles(Path.Combine(args[0], "bench/models"))
        .Order()
        .Concat(["weibull", "two_warehouses", "display", "reorder", "fuzzy_costs", "trucks"])
)
{
    string name = $"`{Path.GetFileNameWithoutExtension(path)}`: whole `solve` process, with its certificate";
    comparisons.Add(new(name, () => Timing.Process(tool, "solve", path), "SymPy and SciPy script", Script, 5));
}

comparisons.Add(
    new(
        "`weibull`: whole `report` process",
        () => Timing.Process(tool, "report", "weibull", "-o", Path.Combine(work, "weibull.html")),
        "SymPy and SciPy script",
        Script,
        3
    )
);

var thousand = new Products(work, 1000);
string thousandPath = thousand.Save();
comparisons.Add(
    new(
        "1,000 products that share space: whole `solve` process, with its certificate",
        () => Timing.Process(tool, "solve", thousandPath),
        "CasADi and IPOPT script, unproved",
        () => Timing.Process(args[2], Path.Combine(peers, "items_casadi.py"), thousand.Table, thousand.Room),
        7
    )
);

comparisons.Add(
    new(
        "`supplier_credit`: a game with the follower's proof, once compiled",
        () => InProcess.Certified(Model.Load("supplier_credit")),
        "nested SciPy, five starts a level",
        () => Timing.Reported(0, 1, args[1], Path.Combine(peers, "game_scipy.py")),
        5
    )
);

Console.WriteLine(Comparison.Heading);
foreach (var comparison in comparisons.Where(comparison => IsWanted(comparison.Name)))
{
    Console.WriteLine(comparison.Run());
}

Console.WriteLine("\n| Job | Time | Peak MiB |\n|---|--:|--:|");
(string Name, string[] Command)[] jobs =
[
    .. Scale.Jobs(work).Select(job => (job.Name, new[] { tool, "solve", job.Path })),
    ("A million rows to CSV", Sweep(2, Million)),
    ("Ten million rows to CSV", Sweep(2, TenMillion)),
    ("Ten million proved rows to CSV", [.. Sweep(2, TenMillion), "--certify"]),
];
foreach (var (name, command) in jobs.Where(job => IsWanted(job.Name)))
{
    var (seconds, memory) = Timing.Footprint(command);
    Console.WriteLine($"| {name} | {Comparison.Time(seconds)} | {memory:F0} |");
}

if (IsWanted("The language server"))
{
    using var editing = new Editing(tool);
    Console.WriteLine("\n" + string.Join('\n', editing.Table(Timing.Process(tool, "solve", "teng2005"))));
}
