namespace ModelDsl.Runtime;

/// <summary>The bound on a concave objective: its tangent plane at any point. It leaves the constraints out.</summary>
internal sealed partial class BoxBounder
{
    public void TakeTangent(int piece, double[] point)
    {
        for (int i = 0; i < n; i++)
        {
            centreBox[i] = point[i];
        }

        enclosure.Run(piece, Purpose.Slopes, centreBox, slopes);
    }

    /// <summary>The most that the last tangent plane is on a box; NaN if it is not known.</summary>
    public double TangentOver(Interval[] box)
    {
        var plane = slopes[0];
        for (int i = 0; i < n; i++)
        {
            plane += slopes[1 + i] * (box[i] - centreBox[i]);
        }

        return plane.High;
    }
}
