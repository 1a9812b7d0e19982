using ModelDsl.Lowering;

namespace ModelDsl.Emit;

/// <summary>The kernels of a language with braces, in the layout of <see cref="Runtime.Piece"/>.</summary>
internal abstract class BracedWriter(Library library) : SourceWriter(library)
{
    protected abstract string Loop(string counter, string count, IEnumerable<string> body);

    protected IEnumerable<string> PointBody(Listing listing, string output, int skipped = 0)
    {
        var (statements, outputs) = Body(listing);
        var stores = outputs.Select((text, j) => $"{output}[{j}] = {text};").Skip(skipped);
        return
        [
            .. ReadConstants(listing with { Inputs = Used(listing, skipped) }),
            .. Read(listing, DecisionSteps, i => $"x[{i}]"),
            .. statements,
            .. stores,
        ];
    }

    protected IEnumerable<string> AxisBody(Listing listing, Step[] decisions, string output)
    {
        var (statements, outputs) = Body(listing);
        var loads = Read(listing, decisions, j => $"x[{Offset(j, "count")}i]");
        var stores = outputs.Select((text, j) => $"{output}[{Offset(j, "count")}i] = {text};");
        return outputs.Length == 0 ? [] : [.. ReadConstants(listing), Loop("i", "count", [.. loads, .. statements, .. stores])];
    }

    protected IEnumerable<string> GridBody(Listing listing, Kernels kernels, string rowCount, string output)
    {
        var (statements, outputs) = Body(listing, input => IsHoisted(input) ? $"v{input.Index}" : NameOf(input));
        var hoisted = listing.Inputs.Where(IsHoisted).Select(input => Declare($"v{input.Index}", NameOf(input)));
        var ofRow = Read(listing, kernels.Rows.Outputs, j => $"rows[{Offset(j, rowCount)}row]");
        var ofColumn = Read(listing, kernels.Columns.Outputs, j => $"columns[{Offset(j, "count")}i]");
        string cells = Loop("i", "count", [.. ofColumn, .. statements, $"{output}[row * count + i] = {outputs[0]};"]);
        return [.. ReadConstants(listing), .. hoisted, Loop("row", rowCount, [.. ofRow, cells])];
    }

    private static bool IsHoisted(Step input) => input.Depends == 0 && input.Routine != Routine.Parameter;

    private static string Offset(int index, string stride) =>
        index == 0 ? ""
        : index == 1 ? stride + " + "
        : $"{index} * {stride} + ";

    private static Step[] Used(Listing listing, int skipped) =>
        [.. listing.Inputs.Intersect(listing.Steps.SelectMany(step => step.Args).Concat(listing.Outputs[skipped..]))];
}
