namespace ModelDsl.Referee;

/// <summary>
/// A function between two points as a Chebyshev series. Integrals, stocks, derivatives and limits all come from it.
/// It is never sampled at its ends or its middle, where formulas tend to be 0/0.
/// </summary>
internal sealed record Series(Wide From, Wide To, Wide[] Terms)
{
    private const int Count = 16;

    // Two more samples lie this share of the way in from the ends, to see what happens beyond the outermost nodes.
    private const double Margin = 1e-9;

    // At k, the cosine of k quarter turns over Count.
    private static readonly Wide[] Cosines = MakeCosines();

    /// <summary>How far the series may be from the function, for want of more terms.</summary>
    public double Misfit { get; private init; }

    /// <summary>The largest error of a sample.</summary>
    public double Noise { get; private init; }

    /// <summary>The largest size of a sample.</summary>
    public double Peak { get; private init; }

    public ulong Inputs { get; private init; }

    /// <summary>A sample that has no value. The series then means nothing.</summary>
    public Real? Failure { get; private init; }

    public Wide Middle => (From + To) * 0.5;
    public Wide Reach => (To - From) * 0.5;

    public static Series Fit(Func<Wide, Real> function, Wide from, Wide to)
    {
        var series = new Series(from, to, new Wide[Count]);
        Wide[] margins = [from + series.Reach * Margin, to - series.Reach * Margin];
        var atMargins = Array.ConvertAll(margins, function.Invoke);
        if (Array.Find(atMargins, sample => sample.Fault?.Kind == FaultKind.Undefined) is { } undefined)
        {
            return series with { Failure = undefined };
        }

        double noise = 0;
        double peak = 0;
        ulong inputs = 0;
        for (int node = 0; node < Count; node++)
        {
            var sample = function(series.Middle + series.Reach * Cosines[2 * node + 1]);
            if (sample.Fault is not null)
            {
                return series with { Failure = sample };
            }

            noise = Math.Max(noise, sample.Error + Count * Wide.Rounding * sample.Size);
            peak = Math.Max(peak, sample.Size);
            inputs |= sample.Inputs;
            for (int k = 0; k < Count; k++)
            {
                series.Terms[k] +=
                    sample.Value * ((k == 0 ? 1.0 : 2.0) / Count) * Cosines[k * (2 * node + 1) % Cosines.Length];
            }
        }

        double misfit = series.Terms[^1].Size + series.Terms[^2].Size;
        for (int end = 0; end < margins.Length; end++)
        {
            // A surprise in a margin can fill only the share of the range that lies beyond the nodes.
            double surprise = (atMargins[end].Value - series.At(margins[end])).Size - 2 * atMargins[end].Error;
            misfit += surprise > 0 ? surprise * (1 - Cosines[1].High) : 0;
        }

        return series with
        {
            Misfit = misfit,
            Noise = noise,
            Peak = peak,
            Inputs = inputs,
        };
    }

    /// <summary>Its value, by Clenshaw's recurrence.</summary>
    public Wide At(Wide x)
    {
        var place = (x - Middle) / Reach;
        Wide next = 0;
        Wide afterNext = 0;
        for (int k = Terms.Length - 1; k >= 1; k--)
        {
            (next, afterNext) = (Terms[k] + place * 2 * next - afterNext, next);
        }

        return Terms[0] + place * next - afterNext;
    }

    /// <summary>The antiderivative that has the value <paramref name="start"/> at <see cref="From"/>.</summary>
    public Series Integral(Wide start)
    {
        var terms = new Wide[Terms.Length + 1];
        terms[0] = start;
        for (int k = 1; k < terms.Length; k++)
        {
            var below = k == 1 ? Terms[0] * 2 : Terms[k - 1];
            var above = k + 1 < Terms.Length ? Terms[k + 1] : 0;
            terms[k] = Reach * (below - above) / (2 * k);
            terms[0] += k % 2 == 0 ? -terms[k] : terms[k];
        }

        return new(From, To, terms);
    }

    public Series Derivative()
    {
        var terms = new Wide[Terms.Length + 1];
        for (int k = Terms.Length - 1; k >= 1; k--)
        {
            terms[k - 1] = terms[k + 1] + Terms[k] * (2 * k) / Reach;
        }

        terms[0] *= 0.5;
        return new(From, To, terms[..^1]);
    }

    private static Wide[] MakeCosines()
    {
        var cosines = new Wide[4 * Count];
        for (int k = 0; k <= Count; k++)
        {
            cosines[k] = cosines[(4 * Count - k) % cosines.Length] = Wide.Cos(Wide.Pi * k / (2 * Count));
            cosines[2 * Count - k] = cosines[2 * Count + k] = -cosines[k];
        }

        return cosines;
    }
}
