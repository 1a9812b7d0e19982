using OxyPlot;

namespace ModelDsl.Reports;

/// <summary>A point of a grid, by its place along each axis.</summary>
internal readonly record struct Node(int A, int B);

/// <summary>The outlines of a set of a grid's points, by marching squares.</summary>
internal static class Contours
{
    /// <summary>Closed loops round the set. Where it reaches the grid's edge, they run along that.</summary>
    /// <param name="xs">The grid's places across.</param>
    /// <param name="ys">Its places up.</param>
    /// <param name="holds">Whether a point is in the set.</param>
    /// <param name="share">How far the set reaches from a point inside toward its neighbour outside, from 0 to
    /// 1.</param>
    public static List<List<DataPoint>> Round(
        double[] xs,
        double[] ys,
        Func<Node, bool> holds,
        Func<Node, Node, double> share
    )
    {
        bool IsOnGrid(Node node) => node.A >= 0 && node.A < xs.Length && node.B >= 0 && node.B < ys.Length;
        bool IsInside(Node node) => IsOnGrid(node) && holds(node);

        // In each cell, a side by which the border leaves the set leads to the next by which it enters.
        Dictionary<(Node Inner, Node Outer), (Node Inner, Node Outer)> next = [];
        for (int a = -1; a < xs.Length; a++)
        {
            for (int b = -1; b < ys.Length; b++)
            {
                Node[] corners = [new(a, b), new(a + 1, b), new(a + 1, b + 1), new(a, b + 1)];
                bool[] inside = Array.ConvertAll(corners, IsInside);
                foreach (int k in Enumerable.Range(0, 4).Where(k => inside[k] && !inside[(k + 1) % 4]))
                {
                    int entry = Enumerable.Range(k + 2, 3).First(j => inside[j % 4]);
                    next[(corners[k], corners[(k + 1) % 4])] = (corners[entry % 4], corners[(entry - 1) % 4]);
                }
            }
        }

        DataPoint Place(Node inner, Node outer)
        {
            var (far, part) = IsOnGrid(outer) ? (outer, share(inner, outer)) : (inner, 0);
            return new(xs[inner.A] + part * (xs[far.A] - xs[inner.A]), ys[inner.B] + part * (ys[far.B] - ys[inner.B]));
        }

        List<List<DataPoint>> loops = [];
        while (next.Count > 0)
        {
            loops.Add([]);
            for (var side = next.Keys.First(); next.Remove(side, out var after); side = after)
            {
                loops[^1].Add(Place(side.Inner, side.Outer));
            }
        }

        return loops;
    }
}
