namespace ModelDsl.Runtime;

/// <summary>
/// Adaptive double-exponential quadrature (Takahasi and Mori). It sees only its nodes, so it has no bound on its error.
/// </summary>
internal sealed class Estimator(PointMachine points)
{
    private const int FinestLevel = 6;
    private const int StepsPerUnit = 64;
    private const int MostSteps = 6 * StepsPerUnit;
    private const double Accuracy = 1e-11;

    private int depth;
    private int spent;
    private int deepest;
    private int panelsLeft;

    public int GiveUps { get; set; }

    public double ValueOf(int[] code, int start, int frame, double a, double b)
    {
        if (!(a < b) || (double.IsInfinity(a) && double.IsInfinity(b)))
        {
            return a == b ? 0
                : a > b ? -ValueOf(code, start, frame, b, a)
                : a < b ? ValueOf(code, start, frame, a, 0) + ValueOf(code, start, frame, 0, b)
                : double.NaN;
        }

        spent = depth == 0 ? 0 : spent;
        deepest = depth == 0 ? 1 : Math.Max(deepest, depth + 1);
        depth++;
        int outerPanels = panelsLeft;
        panelsLeft = GiveUps >= 3 ? 8 : 200;
        double result = Panel(code, start, frame, a, b, 0);
        panelsLeft = outerPanels;
        depth--;
        return result;
    }

    private double GiveUp(double size)
    {
        GiveUps = size < 1e200 ? GiveUps + 1 : GiveUps;
        return double.NaN;
    }

    private double Panel(int[] code, int start, int frame, double a, double b, double wholeSize)
    {
        bool isFinite = double.IsFinite(b - a);
        double origin = double.IsFinite(a) ? a : b;
        double reach =
            isFinite ? b - a
            : double.IsFinite(a) ? 1 + Math.Abs(a)
            : -1 - Math.Abs(b);
        double middle = isFinite ? a + reach / 2 : origin + reach;
        double centre = points.ValueAt(code, start, frame, middle);
        if (isFinite && reach <= 1e-9 * Math.Abs(middle) && wholeSize == 0)
        {
            return centre * reach;
        }

        double sum = isFinite ? centre * reach * Math.PI / 4 : centre * Math.Abs(reach) * Math.PI;
        double size = Math.Abs(sum);
        double last = 0;
        double lastChange = 1;
        int stride = 2 * StepsPerUnit;
        for (int level = 0; level <= FinestLevel; level++)
        {
            if (!double.IsFinite(sum))
            {
                break;
            }

            stride /= 2;
            for (int side = 0; side < 2; side++)
            {
                int i = stride;
                while (i <= MostSteps)
                {
                    double rising = Math.Exp((double)i / StepsPerUnit);
                    double decay = Math.Exp(-Math.PI * (rising - 1 / rising) / 2);
                    double offset =
                        isFinite ? reach * decay / (1 + decay)
                        : side == 0 ? reach * decay
                        : reach / decay;
                    double t = isFinite && side == 1 ? b - offset : origin + offset;
                    double inside =
                        t <= a ? a + Math.Abs(a) * 2.3e-16
                        : t >= b ? b - Math.Abs(b) * 2.3e-16
                        : t;
                    double value = points.ValueAt(code, start, frame, inside);
                    double term = value * Math.Abs(offset) * Math.PI * (rising + 1 / rising) / 2;
                    term = isFinite ? term / (1 + decay) : term;
                    bool isSpike =
                        inside != t && Math.Abs(value * reach) > 1e5 * size && Math.Abs(reach) > 1e-9 * Math.Abs(t);
                    if (!double.IsFinite(term) || (i == MostSteps && Math.Abs(term) > Accuracy * size) || isSpike)
                    {
                        return double.NaN;
                    }

                    sum += term;
                    size += Math.Abs(term);
                    if (i >= 3 * StepsPerUnit - stride && Math.Abs(term) <= 1e-14 * size)
                    {
                        break;
                    }

                    i = level == 0 ? i + stride : i + 2 * stride;
                }
            }

            double estimate = sum * stride / StepsPerUnit;
            double change =
                Math.Abs(estimate - last) / Math.Max(Math.Max(size * stride / StepsPerUnit, wholeSize), 1e-300);
            bool isResolved = isFinite && change * reach <= 1e-15 * Math.Abs(middle) && wholeSize == 0;
            bool isDoubling = change <= 1e-9 && change <= lastChange * lastChange * 10 && lastChange > 1e-6;
            if (level >= 3 && (isResolved || (change <= Accuracy && lastChange <= 1e-4) || isDoubling))
            {
                return estimate;
            }

            spent += 8 * StepsPerUnit / stride;
            if (spent > 8000000 || (spent > 150000 && deepest < 3))
            {
                return GiveUp(size);
            }

            last = estimate;
            lastChange = change;
        }

        panelsLeft -= 2;
        if (panelsLeft < 0 || !(a < middle && middle < b))
        {
            return GiveUp(size);
        }

        double known = wholeSize == 0 && double.IsFinite(size) ? size / StepsPerUnit / 10 : wholeSize;
        double left = Panel(code, start, frame, a, middle, known);
        return double.IsNaN(left) ? left : left + Panel(code, start, frame, middle, b, known);
    }
}
