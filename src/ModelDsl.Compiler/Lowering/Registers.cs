namespace ModelDsl.Lowering;

/// <summary>
/// A listing laid out for an interpreter, which keeps the value of <see cref="Steps"/>[k] in its register k.
/// </summary>
internal sealed class Registers
{
    public Registers(Listing listing)
    {
        var places = new Dictionary<Step, int>();
        var given = new HashSet<Step>(listing.Inputs);
        Steps =
        [
            .. listing
                .Steps.SelectMany(step => step.Args)
                .Concat(listing.Outputs)
                .Where(step => step.IsLiteral)
                .Distinct()
                .Concat(listing.Inputs)
                .Concat(listing.Steps)
                .OrderBy(step => step.Depends != 0 ? 1 : 0),
        ];
        int[] PlacesOf(Step[] steps) => Array.ConvertAll(steps, step => places[step]);
        Array.ForEach(Steps, step => places[step] = places.Count);
        (Arguments, Outputs) = (
            Array.ConvertAll(Steps, step => given.Contains(step) ? [] : PlacesOf(step.Args)),
            PlacesOf(listing.Outputs)
        );
        MostArguments = Arguments.Aggregate(0, (most, args) => Math.Max(most, args.Length));
    }

    /// <summary>Each comes after its arguments, and those that depend on no decision come first.</summary>
    public Step[] Steps { get; }

    /// <summary>The registers of each step's arguments. An input or a literal has none.</summary>
    public int[][] Arguments { get; }

    public int[] Outputs { get; }

    public int MostArguments { get; }

    /// <summary>For each register, the slot of the constant that it is given, or -1.</summary>
    public int[] SlotsOn(Tape tape)
    {
        int[] slots = new int[Steps.Length];
        for (int k = 0; k < slots.Length; k++)
        {
            slots[k] =
                Arguments[k].Length == 0 && Steps[k] is { IsLiteral: false, Depends: 0 } ? tape.Slot(Steps[k]) : -1;
        }

        return slots;
    }
}
