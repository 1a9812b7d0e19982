using ModelDsl.Symbolic;

namespace ModelDsl.Binding;

/// <summary>What a name means.</summary>
/// <param name="Formula">Its formula, or its condition.</param>
/// <param name="Notes">
/// What simplifying may lose: conditions for it to be defined as written, and an opaque node for each use of a demand
/// function or a stock.
/// </param>
/// <param name="Variables">Its arguments, if it is a function.</param>
internal sealed record Value(Expr Formula, Expr[] Notes, Expr[] Variables)
{
    public IEnumerable<Expr> Guards => Notes.Where(note => note.IsCondition);
}
