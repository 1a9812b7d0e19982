namespace ModelDsl.Referee;

/// <summary>Limits, derivatives and roots, from the values of a function near a point.</summary>
internal static class Nearby
{
    public const string Pole = "has a pole";

    private const double Tolerance = 1e-16;

    // The neighbourhood starts at this share of the point's size, and shrinks by it until the function fits.
    private const double Shrink = 1.0 / 32;
    private const int MostShrinks = 6;
    private const int Halvings = 90;

    /// <summary>
    /// The limit at <paramref name="x"/>, then the derivatives there up to <paramref name="order"/>. Where the function
    /// is defined on one side only, that side counts.
    /// </summary>
    public static Real[] Derivatives(Func<Wide, Real> function, Real x, int order)
    {
        var result = new Real[order + 1];
        Array.Fill(result, x.Fault is null ? Real.Unsure : x);
        double reach = (x.Size == 0 ? 1 : x.Size) * Shrink;
        double lastPeak = 0;
        int growths = 0;
        for (int shrinks = 0; shrinks < MostShrinks && x.Fault is null; shrinks++, reach *= Shrink)
        {
            var fit = Series.Fit(function, x.Value - reach, x.Value + reach);
            fit = fit.Failure is null ? fit : Series.Fit(function, x.Value, x.Value + reach);
            fit = fit.Failure is null ? fit : Series.Fit(function, x.Value - reach, x.Value);
            if (fit.Failure is null && fit.Misfit <= Tolerance * fit.Peak + 4 * fit.Noise)
            {
                return Read(fit, x, order);
            }

            growths += fit.Peak > 4 * lastPeak ? 1 : 0;
            lastPeak = fit.Peak;
            Array.Fill(result, fit.Failure ?? Real.Unsure);
        }

        if (growths == MostShrinks)
        {
            Array.Fill(result, Real.Failing(FaultKind.Undefined, Pole));
        }

        return result;
    }

    /// <summary>The first change of sign that samples show. On a half-line they are spread over many sizes.</summary>
    public static Real FirstRoot(Func<Wide, Real> function, Wide from, Wide to, int samples)
    {
        var result = double.IsFinite(from.High) ? Real.Failing(FaultKind.Undefined, "has no root") : Real.Unsure;
        var (last, earlier, before) = (from, Real.Zero, Real.Zero);
        for (int k = 0; k <= samples && double.IsFinite(from.High); k++)
        {
            double share = (double)k / samples;
            var x =
                k == 0 ? from
                : double.IsFinite(to.High) ? from + (to - from) * share
                : from + Math.Pow(10, 16 * share - 6);
            var value = function(x);
            if (value.Fault?.Lacks is not null || (!value.IsUndefined && value.Sign is null or 0))
            {
                // Whether a zero inside the range is a change of sign shows only beside it.
                double step = 1e-12 * (x.Size + (x - last).Size);
                return value.Fault is not null ? value
                    : k == 0 || k == samples ? (value.IsZero ? Real.Rounded(x, 0) : Real.Unsure)
                    : Root(function, x - step, x + step);
            }

            if (before.Sign * value.Sign < 0 && Root(function, last, x) is var root)
            {
                // A pole is no root.
                if (!(function(root.Value - 2 * root.Error).Size > 1e6 * (before.Size + value.Size)))
                {
                    return root;
                }
            }

            // Two close roots may hide where the function bends sharply near 0.
            var bend = earlier - before - before + value;
            if (
                k > 1
                && bend.Fault is null
                && before.Size < bend.Size / 2
                && bend.Sign == before.Sign
                && before.Size <= Math.Min(earlier.Size, value.Size)
            )
            {
                return Real.Unsure;
            }

            // One may hide beside a stretch that is undefined, or further out.
            result = value.IsUndefined || double.IsInfinity(to.High) ? Real.Unsure : result;
            (last, earlier, before) = (x, before, value);
        }

        return result;
    }

    /// <summary>Where the function changes sign between two points, by bisection.</summary>
    public static Real Root(Func<Wide, Real> function, Wide from, Wide to)
    {
        if (function(from).Sign is not { } sign || function(to).Sign != -sign || sign == 0)
        {
            return Real.Unsure;
        }

        for (int k = 0; k < Halvings; k++)
        {
            var middle = (from + to) * 0.5;
            if (function(middle).Sign is not { } found)
            {
                break;
            }

            (from, to) = found == sign ? (middle, to) : (from, middle);
        }

        return Real.Rounded((from + to) * 0.5, (to - from).Size);
    }

    private static Real[] Read(Series fit, Real x, int order)
    {
        var derivatives = new Real[order + 1];
        double error = 8 * (fit.Misfit + fit.Noise);

        // By Markov's inequality, a polynomial's slope is at most its size times the square of its degree.
        double magnifier = fit.Terms.Length * fit.Terms.Length / fit.Reach.Size;
        ulong inputs = fit.Inputs | x.Inputs;
        for (int k = 0; k <= order; k++, error *= magnifier)
        {
            var next = fit.Derivative();
            derivatives[k] = Real.Rounded(fit.At(x.Value), error + 2 * next.At(x.Value).Size * x.Error, inputs);
            fit = next;
        }

        return derivatives;
    }
}
