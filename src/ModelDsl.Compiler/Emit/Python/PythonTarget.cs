using ModelDsl.Lowering;
using ModelDsl.Printing;

namespace ModelDsl.Emit;

/// <summary>One typed module on the standard library. The solver is the three .py files beside this one.</summary>
internal sealed class PythonTarget(Library library) : SourceWriter(library)
{
    private const string Point = "k: Sequence[float], x: Sequence[float]";

    // A module of one of these names would hide one that it imports.
    private static readonly string[] Imported =
        "math collections dataclasses typing abc re sys copy types inspect enum functools operator keyword builtins itertools os json pickle".Split(
            ' '
        );

    private string Module =>
        Namer.Ascii(Library.Name) is var name && (Imported.Contains(name) || SymPyNotation.PythonKeywords.Contains(name))
            ? name + "_"
            : name;

    protected override string Infinity => "inf";

    protected override string NotANumber => "nan";

    public Dictionary<string, string> Files()
    {
        var parameters = Library.ParameterFields(new(name => IsReserved(name) || name is "point"));
        var (decisions, reports, tiers) = Library.ResultFields(
            new(name => IsReserved(name) || name is "status" or "objective" or "case" or "gradient" or "hessian")
        );
        string formulas = Formulas();
        return new()
        {
            [Module + ".py"] = string.Join(
                "\n\n",
                Doc(Library.Title) + "\n" + Library.Resource("functions.py"),
                Library.Resource("climber.py"),
                Library.Resource("solver.py"),
                "# ---- The model's formulas ----\n",
                string.Concat(Integrands) + formulas,
                Tables(),
                Interface(parameters, decisions, reports, tiers)
            ),
            ["README.md"] = Library.Readme(
                $"""
                ```python
                import {Module}

                r = {Module}.solve({(parameters is [var first, ..] ? $"{first.Name}={Literal(first.Default)}" : "")})
                print(r.status, r.objective)
                ```

                It needs Python 3.9 or later, and nothing else. `{Module}.evaluate` gives the objective, gradient, Hessian and reports at a point.
                Parameters out of range raise `ValueError`. The functions and their results can be pickled, so worker processes that can import the module can run them.
                """
            ),
        };
    }

    protected override bool IsReservedLocally(string name) =>
        IsReserved(name) || name is "k" or "x" or "rows" or "columns" or "out" or "inf" or "nan" or "abs" or "math";

    protected override string Declare(string name, string value) => $"{name} = {value}";

    protected override string Quotient(string top, string bottom) => $"_divide({top}, {bottom})";

    protected override string Call(Routine routine, string arguments) =>
        $"{routine.Name switch { "Abs" => "abs", "Erf" => "math.erf", "Min" => "_least", "Max" => "_most", var name => "_" + SnakeCase(name) }}({arguments})";

    protected override string List(Step step, string[] items, List<string> statements) => $"[{Listed(items)}]";

    protected override string ExpDifference(string nodes, int count) => $"_exp_difference({nodes})";

    protected override string Integral(string integrand, string limits, string outer, bool isNested) =>
        $"_integrate(_{integrand}, {limits}, {outer}{(isNested ? ", shared" : "")})";

    protected override string Integrand(string name, List<string> statements, string result) =>
        $"def _{name}(outer: Sequence[float], t: float, shared: _Budget) -> float:\n{Lines([.. statements, "return " + result], 4)}\n\n\n";

    private static bool IsReserved(string name) =>
        SymPyNotation.PythonKeywords.Contains(name)
        || name is "float" or "int" or "str" or "list" or "self" or "Optional" or "Sequence" or "Result" or "Evaluation";

    private static string Quoted(string? text) => text is null ? "None" : InQuotes(text);

    private static string Doc(string text) => $"\"\"{Quoted(text)}\"\"";

    private static string Relation(Runtime.Relation relation) => "_" + SnakeCase($"{relation}").ToUpperInvariant();

    private string Function(string name, Listing listing, Step[] decisions, string? doc = null)
    {
        var (statements, outputs) = Body(listing);
        string result = outputs.Length == 0 ? "return []" : $"return [\n{Lines(outputs.Select(text => text + ","), 4)}\n]";
        string[] body = [.. ReadConstants(listing), .. Read(listing, decisions, i => $"x[{i}]"), .. statements, result];
        return $"def _{name}({Point}) -> _Vector:\n{Lines(doc is null ? body : [Doc(doc), .. body], 4)}\n";
    }

    private string Grid(string name, Listing listing, Kernels kernels)
    {
        string Unpacked(Step[] parts) =>
            parts.Length == 0 ? "_" : $"[{Listed(parts.Select(part => listing.Inputs.Contains(part) ? NameOf(part) : "_"))}]";
        var (statements, outputs) = Body(listing);
        string[] loops = [$"for {Unpacked(kernels.Rows.Outputs)} in rows", $"for {Unpacked(kernels.Columns.Outputs)} in columns"];
        return $"def _{name}(k: Sequence[float], rows: list[_Vector], columns: list[_Vector]) -> _Vector:\n"
            + Lines(
                [
                    .. ReadConstants(listing),
                    .. statements.Count == 0
                        ? [$"return [{outputs[0]}\n        {loops[0]} {loops[1]}]"]
                        : (string[])
                            [
                                "out = []",
                                loops[0] + ":",
                                $"    {loops[1]}:",
                                Lines([.. statements, $"out.append({outputs[0]})"], 8),
                                "return out",
                            ],
                ],
                4
            )
            + "\n";
    }

    private string Formulas() =>
        string.Join(
            "\n\n",
            Library
                .Kernels.SelectMany(
                    (kernels, j) =>
                        (string[])
                            [
                                Function(
                                    $"derivatives{j}",
                                    kernels.Derivatives,
                                    DecisionSteps,
                                    $"For {Library.Serves(kernels)}: the value, gradient and Hessian of the objective, then of each constraint."
                                ),
                                Function($"rows{j}", kernels.Rows, DecisionSteps),
                                Function($"columns{j}", kernels.Columns, [.. DecisionSteps.TakeLast(1)]),
                                Grid($"cells{j}", kernels.Cells, kernels),
                                Grid($"violations{j}", kernels.Violations, kernels),
                            ]
                )
                .Prepend(Function("setup", Library.Lowered.Setup, [], "The parameters, then what depends on them alone."))
                .Concat(Library.Reports.Select((listing, j) => Function($"reports{j}", listing, DecisionSteps)))
        );

    private string Tables() =>
        Lines([
            $"_SENSE, _SIDE = {(Library.Model.Minimizes ? -1 : 1)}, {Library.Plan.Side}",
            $"_WHOLE: list[bool] = [{Listed(Library.Lowered.Whole)}]",
            $"_FIXED: _Vector = [{Listed(Library.Held.Select(Literal))}]",
            $"_ASSUMPTIONS: list[tuple[int, int, str]] = [{Listed(Library.Lowered.Assumptions.Zip(Library.Model.Assumptions, (test, written) => $"({test.Slot}, {Relation(test.Relation)}, {Quoted(written.Label)})"))}]",
            "_REGIONS: list[tuple[Optional[str], list[int], _Kernel]] = [",
            .. Library.Model.Regions.Select(
                (region, r) => $"    ({Quoted(region.CaseName)}, [{Listed(region.Tiers)}], _reports{Library.ReportsOfRegion[r]}),"
            ),
            "]",
            "_PIECES = [",
            .. Library.Lowered.Pieces.Select(PieceEntry),
            "]\n",
        ]);

    private string PieceEntry(LoweredPiece piece, int j)
    {
        int n = Array.IndexOf(Library.Kernels, piece.Kernels);
        string conditions = Listed(piece.Conditions.Select(test => $"({test.Slot}, {Relation(test.Relation)})"));
        string bounds = Listed(piece.Bounds.Select(bound => $"({bound.Decision}, {bound.Slot}, {bound.IsUpper}, {bound.IsOpen})"));
        string constraints = Listed(piece.Constraints.Select(constraint => $"({Relation(constraint.Relation)}, {constraint.IdleSlot})"));
        string kernels = $"_derivatives{n}, _rows{n}, _columns{n}, _cells{n}, _violations{n}";
        return $"    _Piece({piece.Form.Region}, {piece.Form.IsFace}, [{conditions}], [{bounds}],\n"
            + $"           [{constraints}], [{Listed(Library.Anchor(j).Select(Literal))}], {kernels}),";
    }

    private string Interface(Field[] parameters, Field[] decisions, Field[] reports, Field[] tiers)
    {
        string keywords =
            parameters.Length == 0
                ? ""
                : Lines(
                    ["*,", .. parameters.Select(field => $"{field.Name}: float = {Literal(field.Default)},  # {OneLine(field.Doc)}")],
                    4
                ) + "\n";
        string constants = $"_constants([{Listed(parameters.Select(field => field.Name))}])";
        int n = decisions.Length;
        return $$"""
            # ---- The interface ----


            @dataclass(frozen=True)
            class Result:
                {{Doc("A point of the model. Numbers are nan unless the status is optimal or supremum.")}}

                status: str  # optimal, supremum, unbounded, infeasible or unknown
                case: Optional[str] = None
                objective: float = _NAN  # {{OneLine(Library.Model.Objective.Name)}}
            {{Lines(
                [
                    .. decisions.Concat(reports).Select(field => $"{field.Name}: float = _NAN  # {OneLine(field.Doc)}"),
                    .. tiers.Select(field => $"{field.Name}: int = 0  # {OneLine(field.Doc)}"),
                ],
                4
            )}}


            @dataclass(frozen=True)
            class Evaluation(Result):
                {{Doc("A point with the objective's derivatives, in the order of the decisions.")}}

                gradient: Sequence[float] = ()
                hessian: Sequence[Sequence[float]] = ()


            def _constants(parameters: Sequence[float]) -> _Vector:
                if not all(map(isfinite, parameters)):
                    raise ValueError("every parameter must be finite")
                k = _setup([float(value) for value in parameters], [])
                for slot, relation, text in _ASSUMPTIONS:
                    if not _holds(k[slot], relation):
                        raise ValueError(f"the parameters break the condition {text}")
                return k


            def _describe(k: _Vector, best: _Optimum) -> Result:
                if not best.has_point:
                    return Result(best.status)
                name, tiers, reports = _REGIONS[best.region]
                values = reports(k, best.point)
                if best.point != best.near:  # At an open end a report may be 0/0, and then its value just inside stands for the limit.
                    values = [inside if math.isnan(at_end) else at_end for at_end, inside in zip(values, reports(k, best.near))]
                return Result({{Listed([
                "best.status",
                "name",
                "_SENSE * best.value",
                .. decisions.Select((_, i) => $"best.point[{i}]"),
                .. reports.Select((_, j) => $"values[{j}]"),
                .. tiers.Select((_, t) => $"tiers[{t}]"),
            ])}})


            def _at(k: _Vector, point: Sequence[float]) -> Evaluation:
                if len(point) != {{n}}:
                    raise ValueError({{Quoted($"a point has {n} values: {Listed(decisions.Select(field => field.Name))}")}})
                x = [float(value) for value in point]
                region, out = _evaluate(_PIECES, k, _WHOLE, x)
                rows = [tuple(_SENSE * value for value in out[1 + {{n}} * i:1 + {{n}} * (i + 1)]) for i in range({{n + 1}})]
                return Evaluation(**vars(_describe(k, _Optimum(region, "optimal", out[0], True, x, x))), gradient=rows[0], hessian=tuple(rows[1:]))


            def solve(
            {{keywords}}) -> Result:
                {{Doc("The best point over all cases and tiers. Parameters out of range raise ValueError.")}}
                _k = {{constants}}
                return _describe(_k, _solve(_PIECES, _k, _WHOLE, _FIXED, _SIDE))


            def evaluate(
                point: Sequence[float],  # {{Listed(decisions.Select(field => field.Name))}}
            {{keywords}}) -> Evaluation:
                {{Doc("The model at a point, in the best region that holds it. A point in none raises ValueError.")}}
                return _at({{constants}}, point)

            """;
    }
}
