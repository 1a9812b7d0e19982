namespace ModelDsl.Runtime;

public static partial class Special
{
    /// <summary>
    /// The divided difference of exp at any nodes, equal ones too. It is positive, and increases with each.
    /// </summary>
    public static double ExpDifference(params ReadOnlySpan<double> nodes) => ExpDifferenceOf(nodes, nodes.Length);
}
