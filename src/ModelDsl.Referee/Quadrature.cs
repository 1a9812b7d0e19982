namespace ModelDsl.Referee;

/// <summary>
/// Plain adaptive quadrature: the panel that fits worst is halved, until all fit or one is seen to diverge.
/// </summary>
internal static class Quadrature
{
    private const double Tolerance = 1e-15;
    private const int MostPanels = 1500;

    // The panel on a pole holds as much mass at the second of these depths as it did at the first.
    private const int ReferenceDepth = 46,
        MostDepth = 72;

    /// <summary>
    /// The integral over consecutive stretches between ascending <paramref name="cuts"/>; the last may be infinite.
    /// </summary>
    public static Real Integrate(Func<Wide, Real> integrand, List<Wide> cuts)
    {
        List<Panel> panels = [];
        for (int k = 1; k < cuts.Count; k++)
        {
            panels.Add(
                double.IsFinite(cuts[k].High)
                    ? Panel.Of(integrand, cuts[k - 1], cuts[k])
                    : Panel.Of(Tail(integrand, cuts[k - 1]), 0, 1)
            );
        }

        while (panels.Count < MostPanels && panels.TrueForAll(panel => panel.Fit.Failure is null))
        {
            var (worst, mass) = (panels[0], 0.0);
            foreach (var panel in panels)
            {
                worst = panel.Excess > worst.Excess ? panel : worst;
                mass += panel.Mass;
            }

            if (worst.Excess <= Tolerance * mass)
            {
                break;
            }

            if (worst.Depth == MostDepth)
            {
                bool shrinks = worst.Mass < (1 - 1e-12) * worst.ReferenceMass;
                return !shrinks
                        ? (worst.Mass > 1e-6 * mass ? Real.Failing(FaultKind.Undefined, "diverges") : Real.Unsure)
                    : worst.Mass < 0.01 * worst.ReferenceMass ? Total(panels)
                    : Real.Unsure;
            }

            panels.Remove(worst);
            panels.Add(worst.Part(worst.Fit.From, worst.Fit.Middle));
            panels.Add(worst.Part(worst.Fit.Middle, worst.Fit.To));
        }

        return Total(panels);
    }

    // With t = start + scale*(1 - v)/v, the half-line becomes v from 0 to 1.
    private static Func<Wide, Real> Tail(Func<Wide, Real> integrand, Wide start)
    {
        double scale = 1 + start.Size;
        return v => integrand(start + scale * (1 - v) / v) * Real.Rounded(scale / v / v, 0);
    }

    private static Real Total(List<Panel> panels)
    {
        var total = Real.Zero;
        double mass = 0;
        foreach (var panel in panels)
        {
            var fit = panel.Fit;
            bool isZero = fit.Peak + fit.Misfit + fit.Noise == 0;
            double error = 4 * fit.Reach.Size * (fit.Misfit + fit.Noise);
            total += fit.Failure
                ?? (
                    isZero
                        ? Real.Zero with
                        {
                            Inputs = fit.Inputs,
                        }
                        : Real.Rounded(fit.Integral(0).At(fit.To), error, fit.Inputs)
                );
            mass += panel.Mass;
        }

        // The error of a sum that has not settled is not worth believing.
        return total.Fault is null && total.Error > 1e-4 * mass + 1e-200 ? Real.Unsure : total;
    }

    private sealed class Panel(Func<Wide, Real> integrand, Series fit, int depth, double referenceMass)
    {
        public Series Fit => fit;
        public int Depth => depth;
        public double ReferenceMass => referenceMass;
        public double Mass { get; } = 2 * fit.Reach.Size * fit.Peak;

        /// <summary>The error that halving could remove.</summary>
        public double Excess { get; } = fit.Misfit > 4 * fit.Noise ? fit.Reach.Size * fit.Misfit : 0;

        public static Panel Of(Func<Wide, Real> integrand, Wide from, Wide to) =>
            new(integrand, Series.Fit(integrand, from, to), 0, 0);

        public Panel Part(Wide from, Wide to) =>
            new(integrand, Series.Fit(integrand, from, to), depth + 1, depth == ReferenceDepth ? Mass : referenceMass);
    }
}
