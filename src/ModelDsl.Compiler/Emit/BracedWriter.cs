using ModelDsl.Lowering;

namespace ModelDsl.Emit;

/// <summary>The kernels of a language with braces, in the layout of <see cref="Runtime.Piece"/>.</summary>
internal abstract class BracedWriter(Library library) : SourceWriter(library)
{
    protected abstract string Loop(string counter, string count, IEnumerable<string> body);

    protected IEnumerable<string> PointBody(Listing listing, string output, int skipped = 0) => Body(listing) is var (statements, outputs)
        ? [.. ReadConstants(listing with { Inputs = Used(listing, skipped) }), .. Read(listing, DecisionSteps, i => $"x[{i}]"), .. statements, .. outputs.Select((text, j) => $"{output}[{j}] = {text};").Skip(skipped)] : [];

    protected IEnumerable<string> AxisBody(Listing listing, Step[] decisions, string output) => Body(listing) is var (statements, outputs) && outputs.Length > 0
        ? [.. ReadConstants(listing), Loop("i", "count", [.. Read(listing, decisions, j => $"x[{Offset(j, "count")}i]"), .. statements, .. outputs.Select((text, j) => $"{output}[{Offset(j, "count")}i] = {text};")])] : [];

    protected IEnumerable<string> GridBody(Listing listing, Kernels kernels, string rowCount, string output) => Body(listing, input => IsHoisted(input) ? $"v{input.Index}" : NameOf(input)) is var (statements, outputs)
        ? [.. ReadConstants(listing), .. listing.Inputs.Where(IsHoisted).Select(input => Declare($"v{input.Index}", NameOf(input))), Loop("row", rowCount, [
            .. Read(listing, kernels.Rows.Outputs, j => $"rows[{Offset(j, rowCount)}row]"),
            Loop("i", "count", [.. Read(listing, kernels.Columns.Outputs, j => $"columns[{Offset(j, "count")}i]"), .. statements, $"{output}[row * count + i] = {outputs[0]};"])])] : [];

    private static bool IsHoisted(Step input) => input.Depends == 0 && input.Routine != Routine.Parameter;

    private static string Offset(int index, string stride) => index == 0 ? "" : index == 1 ? stride + " + " : $"{index} * {stride} + ";

    private static Step[] Used(Listing listing, int skipped) => [.. listing.Inputs.Intersect(listing.Steps.SelectMany(step => step.Args).Concat(listing.Outputs[skipped..]))];
}
