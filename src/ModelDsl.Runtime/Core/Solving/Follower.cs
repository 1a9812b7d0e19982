namespace ModelDsl.Runtime;

/// <summary>
/// Follows a system of differential equations from 0 to 1, by Gauss collocation in steps that shrink until they fit.
/// The program's inputs are the time and then the levels, and its results are their rates. No rate is taken at an
/// end, where stocks and their sensitivities are often singular.
/// </summary>
internal sealed class Follower(Integrator integrator, PointMachine points)
{
    // The nodes, and then a place near each end at which a step is checked.
    private const int Nodes = 8;
    private const int Places = Nodes + 2;
    private const double Inset = 1e-6;

    // A step's error is far below its misfit, except at a singular end or a jump, where it is about a hundredth.
    // A singular end forces short steps, so a smooth long one is allowed more, by the square of its length.
    private const double AllowedMisfit = 2e-10;
    private const double AllowedIfLong = 1e-6;
    private const double Settled = 2e-12;
    private const int MostIterations = 30;
    private const int MostSteps = 1500;
    private const double FirstStep = 0.02;
    private const double ShortestStep = 1e-14;
    private const double BlowUp = 1e150;

    private static readonly double[] Shares =
    [
        0.019855071751231884,
        0.10166676129318663,
        0.2372337950418355,
        0.4082826787521751,
        0.591717321247825,
        0.7627662049581645,
        0.8983332387068134,
        0.9801449282487681,
        Inset,
        1 - Inset,
    ];

    private static readonly double[] Weights =
    [
        0.05061426814518813,
        0.11119051722668724,
        0.15685332293894363,
        0.181341891689181,
        0.181341891689181,
        0.15685332293894363,
        0.11119051722668724,
        0.05061426814518813,
    ];

    // For each place and node: the node's Lagrange polynomial there, and its integral up to there.
    private readonly double[] basis = new double[Places * Nodes];
    private readonly double[] areas = new double[Places * Nodes];

    // A system may call another, so each has its own stretch of this: for each level, its value, the largest size
    // that it has had, its last rate, and its rate at each place.
    private double[] work = [];
    private int used;

    /// <summary>The level with this index at the end, for arguments in a frame of the PointMachine.</summary>
    public double ValueOf(int[] code, int start, int frame, int index, bool hasKinks)
    {
        if (areas[0] == 0)
        {
            Prepare();
        }

        int count = code[start + Header.Results];
        int at = used;
        used += count * (3 + Places);
        Buffers.Reserve(ref work, used);
        for (int i = 0; i < count; i++)
        {
            work[at + i] = points.Registers[frame + 1 + i];
            work[at + count + i] = Math.Abs(work[at + i]);
            work[at + 2 * count + i] = 0;
        }

        double result = Follow(code, start, frame, at, hasKinks) ? work[at + index] : double.NaN;
        used = at;
        return result;
    }

    private static double Lagrange(int node, double x)
    {
        double product = 1;
        for (int k = 0; k < Nodes; k++)
        {
            product = k == node ? product : product * (x - Shares[k]) / (Shares[node] - Shares[k]);
        }

        return product;
    }

    private void Prepare()
    {
        for (int entry = 0; entry < Places * Nodes; entry++)
        {
            double share = Shares[entry / Nodes];
            basis[entry] = Lagrange(entry % Nodes, share);
            for (int k = 0; k < Nodes; k++)
            {
                areas[entry] += share * Weights[k] * Lagrange(entry % Nodes, share * Shares[k]);
            }
        }
    }

    // False where the solution ends first, at a pole, a blow-up or the edge of its equation's domain.
    private bool Follow(int[] code, int start, int frame, int at, bool hasKinks)
    {
        int count = code[start + Header.Results];
        double time = 0;
        double length = FirstStep;
        for (int steps = 0; steps < MostSteps; steps++)
        {
            length =
                length > 1 - time ? 1 - time
                : length > 0.6 * (1 - time) ? 0.6 * (1 - time)
                : length;
            double allowed = hasKinks ? AllowedMisfit : Math.Max(AllowedMisfit, AllowedIfLong * length * length);
            double misfit = Settle(code, start, frame, at, time, length) / allowed;
            if (misfit <= 1)
            {
                for (int i = 0; i < count; i++)
                {
                    work[at + i] += length * Mixed(Weights, 0, at + 3 * count + i * Places);
                    work[at + count + i] = Math.Max(work[at + count + i], Math.Abs(work[at + i]));
                    work[at + 2 * count + i] = work[at + 3 * count + i * Places + Places - 1];
                    if (!(Math.Abs(work[at + i]) < BlowUp))
                    {
                        return false;
                    }
                }

                if (length == 1 - time)
                {
                    return true;
                }

                time += length;
            }

            double change = double.IsFinite(misfit) ? 0.8 * Math.Pow(misfit + 1e-9, -1.0 / (Nodes + 1)) : 0.3;
            length = misfit <= 1 ? length * change : length * Math.Min(change, 0.5);
            if (length < ShortestStep)
            {
                return false;
            }
        }

        integrator.PassOver();
        return false;
    }

    private double Mixed(double[] weights, int first, int rates)
    {
        double sum = 0;
        for (int k = 0; k < Nodes; k++)
        {
            sum += weights[first + k] * work[rates + k];
        }

        return sum;
    }

    // Iterates on a step's rates. Returns its misfit, as a share of the levels; infinite if it does not settle.
    private double Settle(int[] code, int start, int frame, int at, double time, double length)
    {
        int count = code[start + Header.Results];
        int rates = at + 3 * count;
        for (int k = 0; k < count * Places; k++)
        {
            work[rates + k] = work[at + 2 * count + k / Places];
        }

        double change = 1;
        int iteration = 0;
        while (change > Settled)
        {
            double earlier = change;
            change = 0;
            for (int place = 0; place < Nodes; place++)
            {
                change = Math.Max(change, Update(code, start, frame, at, time, length, place));
            }

            // The first guesses may put a level where a rate has no value.
            iteration++;
            if (iteration > 3 + count / 2 && change >= earlier)
            {
                if (change > 10 * Settled)
                {
                    return double.PositiveInfinity;
                }

                change = 0;
            }

            if (iteration == MostIterations)
            {
                return double.PositiveInfinity;
            }
        }

        double misfit = 0;
        for (int place = Nodes; place < Places; place++)
        {
            for (int i = 0; i < count; i++)
            {
                work[rates + i * Places + place] = Mixed(basis, place * Nodes, rates + i * Places);
            }

            misfit = Math.Max(misfit, Update(code, start, frame, at, time, length, place));
        }

        return misfit;
    }

    // Takes the rates at one place afresh. Returns how far that would move a level, as a share of its size.
    private double Update(int[] code, int start, int frame, int at, double time, double length, int place)
    {
        int count = code[start + Header.Results];
        int rates = at + 3 * count;
        for (int i = 0; i < count; i++)
        {
            points.Registers[frame + 1 + i] = work[at + i] + length * Mixed(areas, place * Nodes, rates + i * Places);
        }

        points.ValueAt(code, start, frame, time + length * Shares[place]);
        double change = 0;
        for (int i = 0; i < count; i++)
        {
            int slot = rates + i * Places + place;
            double rate = points.Registers[IntervalMachine.RegisterOf(code, start, frame, i)];
            if (double.IsFinite(rate))
            {
                // A level that starts from 0 is measured by where its typical rate would take it.
                double typical = Math.Max(Math.Abs(work[rates + i * Places + Nodes / 2]), Math.Abs(work[slot]));
                double size = work[at + count + i] + Math.Max(length, 0.1) * typical + 1e-280;
                change = Math.Max(change, Math.Min(1, length * Math.Abs(rate - work[slot]) / size));
                work[slot] = rate;
            }
            else
            {
                change = 1;
            }
        }

        return change;
    }
}
