namespace ModelDsl.Solving;

/// <summary>
/// Many scenarios of one model, which differ in some inputs. They are solved in blocks, each by one thread's
/// <see cref="BlockSolver"/>. The blocks depend only on the number of rows, so the threads do not affect the results.
/// </summary>
/// <param name="Compiled">The model.</param>
/// <param name="Scenario">The values of the other inputs.</param>
/// <param name="Varied">The inputs that each row sets: parameters, and after those fixed decisions.</param>
/// <param name="Certifies">Whether each row is to be proved.</param>
internal sealed record Batch(CompiledModel Compiled, Scenario Scenario, int[] Varied, bool Certifies)
{
    /// <summary>A sweep of up to so many rows is proved unless the user says otherwise.</summary>
    public const int ProvedRows = 2000;

    private const int LongestBlock = 16384;

    // Each block of quick rows pays for its own samples.
    private const int ShortestQuickBlock = 4096;

    private const int ShortestBlock = 16;
    private const int FewestBlocks = 8;

    /// <summary>How many rows a block has, in a sweep that is known to have at least so many.</summary>
    public int BlockRows(long rows)
    {
        int shortest =
            Certifies || Compiled.Model.IsGame || Compiled.NeedsQuadrature ? ShortestBlock : ShortestQuickBlock;
        return (int)Math.Clamp(rows / FewestBlocks + 1, shortest, LongestBlock);
    }
}
