using ModelDsl.Lowering;

namespace ModelDsl.Emit;

/// <summary>
/// How much longer a listing is worth interpreting. Most of those in one solve run too little to repay the JIT. Both
/// ways give the same bits, so it does not matter when the switch comes, nor that threads may miscount.
/// </summary>
/// <param name="listing">The listing.</param>
/// <param name="steps">How many steps the interpreter takes in about the time of compiling.</param>
internal sealed class JitThreshold(Listing listing, int steps)
{
    // An interpreter's registers must fit on any stack.
    private const int LongestListing = 4000;
    private readonly int length = listing.Inputs.Length + listing.Steps.Length;

    private long spent;

    /// <summary>Counts a run at so many points, and says whether to interpret it. </summary>
    public bool Covers(int points) => length <= LongestListing && (spent += points * (1L + length)) <= steps;
}
