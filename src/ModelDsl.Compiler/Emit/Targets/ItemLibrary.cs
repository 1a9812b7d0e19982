using ModelDsl.Grammar;
using ModelDsl.Items;
using ModelDsl.Runtime;

namespace ModelDsl.Emit;

/// <summary>What a library of items has besides: the table, whose columns are its arrays of parameters.</summary>
internal sealed class ItemLibrary
{
    private readonly ItemModel items;

    public ItemLibrary(ItemModel items)
    {
        if (items.Coupling is { } cause)
        {
            throw new ModelException(items.Text.Sets[0].At, Messages.CoupledNotCompiled.With(cause));
        }

        this.items = items;
        Solver = new PricedSolver(items).Prepare();
    }

    public PricedProblem Priced => items.Priced;

    public IReadOnlyList<string> Names => items.Values.Tables.Values.Single().Labels;

    public int Count => Names.Count;

    /// <summary>Each item's fixed decisions, and else NaN.</summary>
    public double[] Held => Solver.Held;

    public int PositionColumn => Priced.Columns.Length - 1;

    // It holds the defaults.
    private TableSolver Solver { get; }

    /// <summary>The fields without the last, which is the item's position, and with their arrays and places.</summary>
    public IEnumerable<Field> Parameters(IEnumerable<Field> typical) =>
        typical
            .SkipLast(1)
            .Select(
                (field, k) =>
                    Array.IndexOf(Priced.Columns, k) is >= 0 and var column
                        ? field with
                        {
                            IsOwn = true,
                            Place = column,
                            Defaults =
                            [
                                .. Enumerable.Range(0, Count).Select(item => items.Values.Of(field.Name, item)),
                            ],
                        }
                        : field with
                        {
                            Place = k,
                            Default = Solver.Parameters[k],
                        }
            );

    /// <summary>A result, marked if each item has its own.</summary>
    public Field Result(Field field) => field with { IsOwn = items.Text.SetOf(field.Name) is not null };
}
