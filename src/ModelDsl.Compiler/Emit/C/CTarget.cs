using System.Text;
using System.Text.RegularExpressions;
using ModelDsl.Grammar;
using ModelDsl.Lowering;

namespace ModelDsl.Emit;

/// <summary>A C99 header and source that C++ can use too. The solver is the three .c files beside this one.</summary>
internal sealed partial class CTarget(Library library) : BracedWriter(library)
{
    private static readonly HashSet<string> Keywords = Names.Words(
        "alignas alignof and and_eq asm assert auto bitand bitor bool break case catch char char8_t char16_t char32_t class "
            + "co_await co_return co_yield compl complex concept const const_cast consteval constexpr constinit continue decltype "
            + "default delete do double dynamic_cast else enum errno explicit export extern false float for friend goto if inline int "
            + "linux long math_errhandling mutable namespace new noexcept not not_eq nullptr operator or or_eq private protected public "
            + "register reinterpret_cast requires restrict return short signed sizeof static static_assert static_cast stderr stdin "
            + "stdout struct switch template this thread_local throw true try typedef typeid typename typeof union unix unsigned using "
            + "virtual void volatile wchar_t while xor xor_eq"
    );

    private static readonly HashSet<string> InFormulas = Names.Words(
        "k x i block lane LANES out row rows row_count columns count sqrt fabs least most pow exp log sin cos erf normal_cdf gap "
            + "net stumpff floor by_sign exp_moment exp_moment_or exp_difference log_moment integrate"
    );

    private string Prefix => Namer.Ascii(Library.Name);

    private int PointLength => Math.Max(1, Library.Model.Decisions.Length);

    private string PointArguments =>
        $"const double point[{PointLength}], double gradient[{PointLength}], double hessian[{PointLength * PointLength}]";

    protected override string Infinity => "INFINITY";

    protected override string NotANumber => "NAN";

    public Dictionary<string, string> Files()
    {
        var parameters = Library.ParameterFields(new(IsReserved));
        var (decisions, reports, tiers) = Library.ResultFields(
            new(name => IsReserved(name) || name is "status" or "objective" or "case_name" or "broken" or "gradient" or "hessian")
        );
        string kernels = Formulas();
        return new()
        {
            [Prefix + ".h"] = Header(parameters, [.. decisions, .. reports], tiers),
            [Prefix + ".c"] = string.Join(
                "\n",
                $"#include \"{Prefix}.h\"\n",
                Library.Resource("functions.c"),
                "/* ---- The model's formulas ---- */\n",
                string.Concat(Integrands) + kernels,
                Tables(),
                Library.Resource("climber.c"),
                Library.Resource("solver.c"),
                Interface(parameters, decisions, reports, tiers)
            ),
            ["README.md"] = Library.Readme(
                $$"""
                ```c
                #include <stdio.h>
                #include "{{Prefix}}.h"

                int main(void) {
                    {{Prefix}}_parameters x = {{Prefix}}_defaults();{{(
                    parameters is [var first, ..] ? $"\n    x.{first.Name} = {Literal(first.Default)};" : ""
                )}}
                    {{Prefix}}_result r = {{Prefix}}_solve(&x);
                    printf("%.10g\n", r.objective);
                    return r.status;
                }
                ```

                Save that as `main.c`, and build it with `cc -std=c99 -O2 main.c {{Prefix}}.c -lm`. Do not use `-ffast-math`: the solver relies on NaN.
                `{{Prefix}}_evaluate` gives the objective, gradient, Hessian and reports at a point. Parameters out of range give the status `{{Prefix.ToUpperInvariant()}}_BAD_PARAMETERS`.
                """
            ),
        };
    }

    protected override bool IsReservedLocally(string name) => IsReserved(name) || InFormulas.Contains(name);

    protected override string Declare(string name, string value) => $"const double {name} = {value};";

    protected override string Call(Routine routine, string arguments) =>
        $"{routine.Name switch { "Abs" => "fabs", "Min" => "least", "Max" => "most", var name => SnakeCase(name) }}({arguments})";

    protected override string List(Step step, string[] items, List<string> statements)
    {
        statements.Add($"const double nodes{step.Index}[] = {{{Listed(items.DefaultIfEmpty("0"))}}};");
        return $"nodes{step.Index}";
    }

    protected override string ExpDifference(string nodes, int count) => $"exp_difference({count}, {nodes})";

    protected override string Integral(string integrand, string limits, string outer, bool isNested) =>
        $"integrate({integrand}, {limits}, {outer}, {(isNested ? "shared" : "NULL")})";

    protected override string Integrand(string name, List<string> statements, string result) =>
        Function($"double {name}", "const double *outer, double t, budget *shared", [.. statements, $"return {result};"]) + "\n";

    protected override string Loop(string counter, string count, IEnumerable<string> body) =>
        (
            count == "count"
                ? $"for (int block = 0; block < count; block += LANES) for (int lane = 0; lane < LANES; lane++) {{\n    const int {counter} = block + lane;"
                : $"for (int {counter} = 0; {counter} < {count}; {counter}++) {{"
        ) + $"\n{Lines(body, 4)}\n}}";

    private static bool IsReserved(string name) => Keywords.Contains(name) || Macro().IsMatch(name);

    private static string Comment(string text) =>
        $"/* {OneLine(text).Replace("*/", "* /").Replace("/*", "/ *").Replace("??", "? ?").Replace("??", "? ?")} */";

    private static string Quoted(string? text) =>
        text is null
            ? "NULL"
            : $"\"{string.Concat(Encoding.UTF8.GetBytes(text).Take(2000).Select(b => b is < 32 or > 126 or (byte)'"' or (byte)'\\' or (byte)'?' ? "\\" + Convert.ToString(b, 8).PadLeft(3, '0') : $"{(char)b}"))}\"";

    // C has no empty array, so an empty table gets a spare entry.
    private static string Table(string declaration, IEnumerable<string> entries, string spare) =>
        $"static const {declaration}[] = {{{Listed(entries.DefaultIfEmpty(spare))}}};";

    private static string Function(string head, string parameters, IEnumerable<string> body)
    {
        string text = Lines(body, 4);
        var unused = parameters
            .Split(", ")
            .Select(parameter => parameter.Split(' ', '*')[^1])
            .Where(name => !Regex.IsMatch(text, $@"\b{name}\b"))
            .Select(name => $"(void){name}")
            .ToList();
        return $"static {head}({parameters}) {{\n{(unused.Count > 0 ? $"    {Listed(unused)};\n" : "")}{(text.Length > 0 ? text + "\n" : "")}}}\n";
    }

    private string Formulas()
    {
        const string Point = "const double *k, const double *x, double *out",
            Axis = "const double *k, const double *x, int count, double *restrict out";
        const string Grid = "const double *k, const double *rows, int row_count, const double *columns, int count, double *restrict out";
        return string.Join(
            "\n",
            Library
                .Kernels.SelectMany(
                    (kernels, j) =>
                        (string[])
                            [
                                Comment(
                                    $"For {Library.Serves(kernels)}: the value, gradient and Hessian of the objective, then of each constraint."
                                )
                                    + "\n"
                                    + Function($"void derivatives{j}", Point, PointBody(kernels.Derivatives, "out")),
                                Function($"void rows{j}", Axis, AxisBody(kernels.Rows, DecisionSteps, "out")),
                                Function($"void columns{j}", Axis, AxisBody(kernels.Columns, [.. DecisionSteps.TakeLast(1)], "out")),
                                Function($"void cells{j}", Grid, GridBody(kernels.Cells, kernels, "row_count", "out")),
                                Function($"void violations{j}", Grid, GridBody(kernels.Violations, kernels, "row_count", "out")),
                            ]
                )
                .Prepend(
                    Comment("What depends on the parameters alone.")
                        + "\n"
                        + Function("void setup", Point, PointBody(Library.Lowered.Setup, "out", Library.Model.Parameters.Length))
                )
                .Concat(Library.Reports.Select((listing, j) => Function($"void reports{j}", Point, PointBody(listing, "out"))))
        );
    }

    private string Tables()
    {
        var (model, lowered, side) = (Library.Model, Library.Lowered, Library.Plan.Side);
        string Test(Runtime.Condition condition) => $"{{{condition.Slot}, {SnakeCase($"{condition.Relation}").ToUpperInvariant()}}}";
        return Lines([
            $"enum {{ N = {model.Decisions.Length}, M = {lowered.Pieces.Max(piece => piece.Constraints.Length)}, PARAMETERS = {model.Parameters.Length}, CONSTANTS = {lowered.Setup.Outputs.Length}, "
                + $"PARTS = {Library.Kernels.Max(kernels => kernels.PartCount)}, PIECES = {lowered.Pieces.Length}, ASSUMPTIONS = {lowered.Assumptions.Length}, SIDE = {side} }};\n",
            $"static const double sense = {(model.Minimizes ? -1 : 1)};",
            Table("int whole", lowered.Whole.Select(isWhole => isWhole ? "1" : "0").Append("0"), ""),
            Table("double held_decisions", Library.Held.Select(Literal), "0"),
            Table(
                "double short_ratios",
                (side > 0 ? Runtime.Scanner.Ratios(side) : []).Select(ratio =>
                    ratio.ToString("G10", System.Globalization.CultureInfo.InvariantCulture)
                ),
                "0"
            ),
            $"static const double anchors[][N + 1] = {{{Listed(lowered.Pieces.Select((_, j) => $"{{{Listed(Library.Anchor(j).Select(Literal).DefaultIfEmpty("0"))}}}"))}}};",
            Table("condition assumptions", lowered.Assumptions.Select(Test), "{0, 0}"),
            Table("char *const assumption_texts", model.Assumptions.Select(assumption => Quoted(assumption.Label)), "NULL"),
            Table("char *const case_names", model.Regions.Select(region => Quoted(region.CaseName)), ""),
            $"static point_kernel *const reports[] = {{{Listed(Library.ReportsOfRegion.Select(j => $"reports{j}"))}}};",
            .. model.Tiers.Select((_, t) => Table($"int tier_numbers{t}", model.Regions.Select(region => $"{region.Tiers[t]}"), "")),
            .. lowered.Pieces.SelectMany(
                (piece, j) =>
                    (string[])
                        [
                            Table($"condition conditions{j}", piece.Conditions.Select(Test), "{0, 0}"),
                            Table(
                                $"bound bounds{j}",
                                piece.Bounds.Select(bound =>
                                    $"{{{bound.Decision}, {bound.Slot}, {(bound.IsUpper ? 1 : 0)}, {(bound.IsOpen ? 1 : 0)}}}"
                                ),
                                "{0, 0, 0, 0}"
                            ),
                            Table(
                                $"constraint constraints{j}",
                                piece.Constraints.Select(constraint =>
                                    $"{{{SnakeCase($"{constraint.Relation}").ToUpperInvariant()}, {constraint.IdleSlot}}}"
                                ),
                                "{0, 0}"
                            ),
                        ]
            ),
            "static const piece pieces[] = {",
            .. lowered.Pieces.Select(PieceEntry),
            "};\n",
        ]);
    }

    private string PieceEntry(LoweredPiece piece, int j)
    {
        int n = Array.IndexOf(Library.Kernels, piece.Kernels);
        string counts = $"{piece.Conditions.Length}, {piece.Bounds.Length}, {piece.Constraints.Length}";
        return $"    {{{piece.Form.Region}, {(piece.Form.IsFace ? 1 : 0)}, {counts}, conditions{j}, bounds{j}, constraints{j}, "
            + $"derivatives{n}, rows{n}, columns{n}, cells{n}, violations{n}}},";
    }

    private string Header(Field[] parameters, Field[] numbers, Field[] tiers)
    {
        string upper = Prefix.ToUpperInvariant();
        string Members(string type, Field[] fields) =>
            string.Concat(fields.Select(field => $"    {type} {field.Name}; {Comment(field.Doc)}\n"));
        return $$"""
            {{Comment(Library.Title)}}
            #ifndef {{upper}}_H_INCLUDED
            #define {{upper}}_H_INCLUDED

            #ifdef __cplusplus
            extern "C" {
            #endif

            typedef enum {
                {{upper}}_OPTIMAL,        /* The best value found is reached. */
                {{upper}}_SUPREMUM,       /* It is approached at an open end or at infinity, and never reached. */
                {{upper}}_UNBOUNDED,      /* The objective improves without limit. */
                {{upper}}_INFEASIBLE,     /* No point is feasible. */
                {{upper}}_UNKNOWN,        /* No feasible point was found, and none was ruled out. */
                {{upper}}_BAD_PARAMETERS, /* The parameters break a range or an assumption. */
                {{upper}}_NO_MEMORY
            } {{Prefix}}_status;

            typedef struct {
            {{(
                parameters.Length > 0 ? Members("double", parameters) : "    char none; /* The model has no parameters. */\n"
            )}}} {{Prefix}}_parameters;

            /* Numbers are NaN unless the status is optimal or supremum. */
            typedef struct {
                {{Prefix}}_status status;
                const char *broken; /* With bad parameters, the condition that they break. */
                const char *case_name; /* NULL in a model with no cases. */
                double objective; {{Comment(Library.Model.Objective.Name)}}
            {{Members("double", numbers)}}{{Members("int", tiers)}}} {{Prefix}}_result;

            {{Prefix}}_parameters {{Prefix}}_defaults(void);

            /* The best point over all cases and tiers. It is thread-safe. */
            {{Prefix}}_result {{Prefix}}_solve(const {{Prefix}}_parameters *parameters);

            /* The model at a point, with the decisions in the order of the result's. The status is optimal if some region holds the point, and
               else infeasible. The Hessian is written row by row. The gradient and the Hessian may be NULL. */
            {{Prefix}}_result {{Prefix}}_evaluate(const {{Prefix}}_parameters *parameters, {{PointArguments}});

            #ifdef __cplusplus
            }
            #endif

            #endif

            """;
    }

    private string Interface(Field[] parameters, Field[] decisions, Field[] reports, Field[] tiers) =>
        $$"""
        /* ---- The interface ---- */

        static const char *load(solver *s, const {{Prefix}}_parameters *parameters) {
            memset(s, 0, sizeof *s);
        {{Lines(parameters.Select((field, k) => $"s->k[{k}] = parameters->{field.Name};").DefaultIfEmpty("(void)parameters;"), 4)}}
            return prepare(s);
        }

        /* At an open end a report may be 0/0, and then its value just inside stands for the limit. */
        static {{Prefix}}_result describe(const solver *s, const optimum *best, const char *broken) {
            {{Prefix}}_result result;
            double at_end[{{reports.Length + 1}}], inside[{{reports.Length + 1}}];
            const int found = !broken && best->status <= SUPREMUM;
            if (found) reports[best->region](s->k, best->point, at_end);
            if (found) reports[best->region](s->k, best->near_point, inside);
            result.status = ({{Prefix}}_status)(broken ? (int)BAD_PARAMETERS : best->status);
            result.broken = broken;
            result.case_name = found ? case_names[best->region] : NULL;
        {{Lines([
            "result.objective = found ? sense * best->value : NAN;", .. decisions.Select((field, i) => $"result.{field.Name} = found ? best->point[{i}] : NAN;"),
            .. reports.Select((field, j) => $"result.{field.Name} = !found ? NAN : isnan(at_end[{j}]) ? inside[{j}] : at_end[{j}];"),
            .. tiers.Select((field, t) => $"result.{field.Name} = found ? tier_numbers{t}[best->region] : 0;")], 4)}}
            return result;
        }

        {{Prefix}}_parameters {{Prefix}}_defaults(void) {
            const {{Prefix}}_parameters defaults = {{{Listed(parameters.Select(field => Literal(field.Default)).DefaultIfEmpty("0"))}}};
            return defaults;
        }

        {{Prefix}}_result {{Prefix}}_solve(const {{Prefix}}_parameters *parameters) {
            solver s;
            optimum best = {UNKNOWN, 0, 0, 0, {0}, {0} };
            const char *broken = load(&s, parameters);
            if (!broken) best = solve_pieces(&s);
            return describe(&s, &best, broken);
        }

        {{Prefix}}_result {{Prefix}}_evaluate(const {{Prefix}}_parameters *parameters, {{PointArguments}}) {
            solver s;
            optimum at = {INFEASIBLE, 0, 0, 0, {0}, {0} };
            double out[BLOCK];
            const char *broken = load(&s, parameters);
            for (int k = 0; k < BLOCK; k++) out[k] = NAN;
            for (int i = 0; i < N; i++) at.point[i] = at.near_point[i] = point[i];
            at.region = broken || isnan(dot(at.point, at.point)) ? -1 : evaluate_pieces(&s, at.point, out);
            if (at.region >= 0) at.status = OPTIMAL, at.value = sense * out[0];
            for (int i = 0; i < N && gradient; i++) gradient[i] = out[1 + i];
            for (int i = 0; i < N * N && hessian; i++) hessian[i] = out[1 + N + i];
            return describe(&s, &at, broken);
        }

        """;

    [GeneratedRegex(
        "^(NAN|INFINITY|NULL|EOF|BUFSIZ|MAXFLOAT|WNOHANG|is(nan|inf|finite|normal)|signbit|alloca|(M|FP|HUGE|MATH|EXIT|RAND|MB|DBL|FLT|INT|SEEK|FD|BYTE|BIG|LITTLE)_[A-Z0-9_]*[A-Z0-9])$"
    )]
    private static partial Regex Macro();
}
