using System.Security;
using ModelDsl.Grammar;
using ModelDsl.Lowering;

namespace ModelDsl.Emit;

/// <summary>A C# project on the runtime package, which holds the solver. It uses no reflection, so it works under Native AOT.</summary>
internal sealed class CSharpTarget(Library library) : BracedWriter(library)
{
    private static readonly HashSet<string> Keywords = Names.Words(
        "abstract as base bool break byte case catch char checked class const continue decimal default delegate do double else "
            + "enum event explicit extern false finally fixed float for foreach goto if implicit in int interface internal is lock long "
            + "namespace new null object operator out override params private protected public readonly ref return sbyte sealed short "
            + "sizeof stackalloc static string struct switch this throw true try typeof uint ulong unchecked unsafe ushort using "
            + "virtual void volatile while await var nameof"
    );

    private static readonly HashSet<string> OfRecords = Names.Words(
        "Parameters Result Equals GetHashCode GetType ToString Clone PrintMembers EqualityContract Deconstruct MemberwiseClone "
            + "ReferenceEquals Finalize"
    );

    private static readonly HashSet<string> InUse = Names.Words(
        "Math Special Quadrature System ModelDsl Solver Problem Piece Bound Condition Constraint Relation SearchPlan SolveStatus "
            + "Parallel Array Solve SolveAll Evaluate Evaluation Describe Prepare Setup Compiled Plan Held Assumptions Regions Program "
            + "Action Span ReadOnlySpan"
    );

    private string Class =>
        Namer.Ascii(
            string.Concat(
                Library.Name.Split('_', '-', ' ').Where(word => word.Length > 0).Select(word => char.ToUpperInvariant(word[0]) + word[1..])
            )
        )
            is var name
        && (InUse.Contains(name) || OfRecords.Contains(name))
            ? name + "_"
            : name;

    protected override string Infinity => "double.PositiveInfinity";

    protected override string NotANumber => "double.NaN";

    public Dictionary<string, string> Files()
    {
        bool IsReserved(string name) =>
            Keywords.Contains(name) || OfRecords.Contains(name) || name.StartsWith("get_", StringComparison.Ordinal) && !name.EndsWith('_');
        var parameters = Library.ParameterFields(new(IsReserved));
        var (decisions, reports, tiers) = Library.ResultFields(new(name => IsReserved(name) || name is "Status" or "Objective" or "Case"));
        return new()
        {
            [
                Class + ".csproj"
            ] = $"""
                <Project Sdk="Microsoft.NET.Sdk">
                  <PropertyGroup>
                    <TargetFramework>net10.0</TargetFramework>
                    <Nullable>enable</Nullable>
                    <ImplicitUsings>enable</ImplicitUsings>
                    <IsAotCompatible>true</IsAotCompatible>
                    <GenerateDocumentationFile>true</GenerateDocumentationFile>
                    <PackageReadmeFile>README.md</PackageReadmeFile>
                    <Description>{SecurityElement.Escape(
                    string.Concat(OneLine(Library.Title).Select(c => "%$@;*?".Contains(c) ? $"%{(int)c:X2}" : $"{c}"))
                )}</Description>
                  </PropertyGroup>
                  <ItemGroup>
                    <PackageReference Include="ModelDsl.Runtime" Version="{Library.Version}" />
                    <None Include="README.md" Pack="true" PackagePath="/" />
                  </ItemGroup>
                </Project>

                """,
            [Class + ".cs"] = Interface(parameters, decisions, reports, tiers),
            [Class + ".Formulas.cs"] = Formulas(),
            ["README.md"] = Library.Readme(
                $$"""
                ```csharp
                var result = {{Class}}.Solve(new {{Class}}.Parameters{{(
                    parameters is [var first, ..] ? $" {{ {first.Name} = {Literal(first.Default)} }}" : "()"
                )}});
                Console.WriteLine($"{result.Status} {result.Objective}");
                ```

                It needs the `ModelDsl.Runtime` package, which is on no public feed. Run `dotnet pack -c Release -o PACKAGES` in a clone of ModelDsl, and then here,
                with the full path of that folder:

                ```sh
                dotnet build -p:RestoreAdditionalProjectSources=PACKAGES
                ```

                `dotnet pack` takes the same option. `SolveAll` solves a batch on all cores, and `Evaluate` gives the objective, gradient, Hessian and reports at a point.
                Parameters out of range throw `ArgumentException`.
                """
            ),
        };
    }

    protected override bool IsReservedLocally(string name) =>
        Keywords.Contains(name)
        || name
            is "k"
                or "x"
                or "i"
                or "output"
                or "row"
                or "rows"
                or "rowCount"
                or "columns"
                or "count"
                or "Math"
                or "Special"
                or "Quadrature";

    protected override string Declare(string name, string value) => $"double {name} = {value};";

    protected override string Call(Routine routine, string arguments) => $"{routine.Owner!.Name}.{routine.Name}({arguments})";

    protected override string List(Step step, string[] items, List<string> statements) => $"[{Listed(items)}]";

    protected override string ExpDifference(string nodes, int count) => Call(Routine.ExpDifference, nodes);

    protected override string Integral(string integrand, string limits, string outer, bool isNested) =>
        Call(Routine.Integrate, Listed([integrand, limits, outer]));

    protected override string Integrand(string name, List<string> statements, string result) =>
        Block($"private static double {name}(ReadOnlySpan<double> outer, double t)", [.. statements, $"return {result};"]);

    protected override string Loop(string counter, string count, IEnumerable<string> body) =>
        Block($"for (int {counter} = 0; {counter} < {count}; {counter}++)", body);

    private static string Block(string head, IEnumerable<string> body) => $"{head}\n{{\n{Lines(body, 4)}\n}}".Replace("{\n\n}", "{\n}");

    private static string Summary(string text) =>
        $"/// <summary>{OneLine(text).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;")}</summary>";

    private static string Quoted(string? text) => text is null ? "null" : InQuotes(text);

    private static string Truth(bool value) => value ? "true" : "false";

    private static string Test(Runtime.Condition condition) => $"new({condition.Slot}, Relation.{condition.Relation})";

    private string Formulas()
    {
        const string Point = "double[] k, double[] x, double[] output",
            Axis = "double[] k, double[] x, int count, double[] output",
            Grid = "double[] k, double[] rows, int rowCount, double[] columns, int count, double[] output";
        var (model, lowered) = (Library.Model, Library.Lowered);
        string Members(params string[] members) => string.Join("\n\n", members.Where(member => member.Length > 0));
        string[] classes =
        [
            .. Library.Kernels.Select(
                (kernels, j) =>
                    Summary($"The formulas of {Library.Serves(kernels)}.")
                    + "\n"
                    + Block(
                        $"private sealed class Formulas{j}(int region, Condition[] conditions, Bound[] bounds, Constraint[] constraints, bool isFace)\n    : Piece(region, conditions, bounds, constraints, {kernels.PartCount}, isFace)",
                        [
                            Members(
                                Block($"public override void Derivatives({Point})", PointBody(kernels.Derivatives, "output")),
                                kernels.Objective == kernels.Derivatives
                                    ? ""
                                    : Block($"public override void Objective({Point})", PointBody(kernels.Objective, "output")),
                                Block($"public override void Rows({Axis})", AxisBody(kernels.Rows, DecisionSteps, "output")),
                                Block(
                                    $"public override void Columns({Axis})",
                                    AxisBody(kernels.Columns, [.. DecisionSteps.TakeLast(1)], "output")
                                ),
                                Block($"public override void Cells({Grid})", GridBody(kernels.Cells, kernels, "rowCount", "output")),
                                Block(
                                    $"public override void Violations({Grid})",
                                    GridBody(kernels.Violations, kernels, "rowCount", "output")
                                )
                            ),
                        ]
                    )
            ),
        ];
        string[] methods =
        [
            Block("private static void Setup(double[] k)", PointBody(lowered.Setup, "k", model.Parameters.Length)),
            .. Library.Reports.Select((listing, j) => Block($"private static void Reports{j}({Point})", PointBody(listing, "output"))),
        ];
        string pieces = Lines(
            lowered.Pieces.Select(piece =>
                $"new Formulas{Array.IndexOf(Library.Kernels, piece.Kernels)}({piece.Form.Region}, [{Listed(piece.Conditions.Select(Test))}], "
                + $"[{Listed(piece.Bounds.Select(bound => $"new({bound.Decision}, {bound.Slot}, {Truth(bound.IsUpper)}, {Truth(bound.IsOpen)})"))}], "
                + $"[{Listed(piece.Constraints.Select(constraint => $"new(Relation.{constraint.Relation}, {constraint.IdleSlot})"))}], {Truth(piece.Form.IsFace)}),"
            ),
            4
        );
        return "using ModelDsl.Runtime;\n\n"
            + Block(
                $"public static partial class {Class}",
                [
                    Members([
                        $"private static readonly Problem Compiled = new({Truth(model.Minimizes)}, [{Listed(lowered.Whole.Select(Truth))}], {lowered.Setup.Outputs.Length}, Setup, [{Listed(lowered.Assumptions.Select(Test))}],\n[\n{pieces}\n]);",
                        $"private static readonly SearchPlan Plan = new({Library.Plan.Side}, [{Listed(lowered.Pieces.Select((_, j) => $"[{Listed(Library.Anchor(j).Select(Literal))}]"))}]);",
                        $"private static readonly double[] Held = [{Listed(Library.Held.Select(Literal))}];",
                        $"private static readonly string[] Assumptions = [{Listed(model.Assumptions.Select(assumption => Quoted(assumption.Label)))}];",
                        "private static readonly (string? Case, int[] Tiers, Action<double[], double[], double[]> Reports)[] Regions =\n[\n"
                            + Lines(
                                model.Regions.Select(
                                    (region, r) =>
                                        $"({Quoted(region.CaseName)}, [{Listed(region.Tiers)}], Reports{Library.ReportsOfRegion[r]}),"
                                ),
                                4
                            )
                            + "\n];",
                        .. methods,
                        .. Integrands,
                        .. classes,
                    ]),
                ]
            )
            + "\n";
    }

    private string Interface(Field[] parameters, Field[] decisions, Field[] reports, Field[] tiers)
    {
        string Properties(IEnumerable<Field> fields, string type, Func<Field, string> start) =>
            string.Concat(
                fields.Select(field =>
                    "\n" + Lines([Summary(field.Doc), $"public {type} {field.Name} {{ get; init; }}{start(field)}"], 8) + "\n"
                )
            );
        string results =
            Properties([new("Status", "What was found")], "SolveStatus", _ => "")
            + Properties([new("Case", "The full name of the case, if the model has cases")], "string?", _ => "")
            + Properties([new("Objective", Library.Model.Objective.Name), .. decisions, .. reports], "double", _ => " = double.NaN;")
            + Properties(tiers, "int", _ => "");
        int n = decisions.Length;
        return $$"""
            using ModelDsl.Runtime;

            {{Summary(Library.Title)}}
            public static partial class {{Class}}
            {
                [ThreadStatic]
                private static Solver? ofThisThread;

                /// <summary>The best point over all cases and tiers. It is thread-safe.</summary>
                /// <exception cref="ArgumentException">The parameters break a range or an assumption.</exception>
                public static Result Solve(Parameters parameters)
                {
                    var solver = Prepare(parameters);
                    solver.Solve(Plan, Held);
                    return solver.Status > SolveStatus.Supremum ? new Result { Status = solver.Status }
                        : Describe(solver.Status, solver.Region, solver.Objective, solver.Constants, solver.Decisions.ToArray(), solver.Point);
                }

                /// <summary>Solves each scenario, on all cores.</summary>
                /// <exception cref="ArgumentException">A scenario breaks a range or an assumption.</exception>
                public static Result[] SolveAll(IReadOnlyList<Parameters> scenarios)
                {
                    ArgumentNullException.ThrowIfNull(scenarios);
                    foreach (var scenario in scenarios)
                    {
                        Prepare(scenario);
                    }

                    var results = new Result[scenarios.Count];
                    Parallel.For(0, results.Length, row => results[row] = Solve(scenarios[row]));
                    return results;
                }

                {{Summary($"The model at a point ({Listed(decisions.Select(field => field.Name))}), in the best region that holds it; null if none does.")}}
                public static Evaluation? Evaluate(Parameters parameters, params double[] point)
                {
                    ArgumentNullException.ThrowIfNull(point);
                    ArgumentOutOfRangeException.ThrowIfNotEqual(point.Length, {{n}});
                    var solver = Prepare(parameters);
                    double[] output = new double[{{1 + n + n * n}}];
                    int region = solver.Evaluate(point, output);
                    return region < 0 ? null : new(Describe(SolveStatus.Optimal, region, output[0], solver.Constants, point, point), output[1..{{1 + n}}], [.. output[{{1 + n}}..].Chunk({{Math.Max(n, 1)}})]);
                }

                private static Solver Prepare(Parameters parameters)
                {
                    ArgumentNullException.ThrowIfNull(parameters);
                    var solver = ofThisThread ??= new Solver(Compiled);
                    ReadOnlySpan<double> values = [{{Listed(parameters.Select(field => "parameters." + field.Name))}}];
                    for (int k = 0; k < values.Length; k++)
                    {
                        solver.Constants[k] = double.IsFinite(values[k]) ? values[k] : throw new ArgumentException("Every parameter must be finite.", nameof(parameters));
                    }

                    int broken = solver.Prepare();
                    return broken < 0 ? solver : throw new ArgumentException($"The parameters break the condition {Assumptions[broken]}.", nameof(parameters));
                }

                private static Result Describe(SolveStatus status, int region, double objective, double[] constants, double[] point, double[] near)
                {
                    // At an open end a report may be 0/0, and then its value just inside stands for the limit.
                    double[] reports = new double[{{reports.Length}}];
                    Regions[region].Reports(constants, point, reports);
                    if (status == SolveStatus.Supremum)
                    {
                        double[] inside = new double[reports.Length];
                        Regions[region].Reports(constants, near, inside);
                        reports = [.. reports.Zip(inside, (atEnd, justInside) => double.IsNaN(atEnd) ? justInside : atEnd)];
                    }

                    return new Result
                    {
            {{Lines([
                "Status = status,", "Case = Regions[region].Case,", "Objective = objective,", .. decisions.Select((field, i) => $"{field.Name} = point[{i}],"),
                .. reports.Select((field, j) => $"{field.Name} = reports[{j}],"), .. tiers.Select((field, t) => $"{field.Name} = Regions[region].Tiers[{t}],")], 12)}}
                    };
                }

                /// <summary>The inputs, which start at the model's defaults.</summary>
                public sealed record Parameters
                {{{Properties(parameters, "double", field => $" = {Literal(field.Default)};").PadLeft(1, '\n')}}    }

                /// <summary>A point of the model. Numbers are NaN unless the status is optimal or supremum.</summary>
                public sealed record Result
                {{{results}}    }

                /// <summary>A point with the objective's derivatives, in the order of the decisions.</summary>
                public sealed record Evaluation(Result At, IReadOnlyList<double> Gradient, IReadOnlyList<IReadOnlyList<double>> Hessian);
            }

            """;
    }
}
