namespace ModelDsl.Runtime;

/// <summary>
/// Runs a program on Taylor models of degree 2 (Makino and Berz): each value is a quadratic in the decisions, give or
/// take a remainder. Terms that cancel then do so in the bound too, and its excess falls with the cube of the box's
/// width.
///
/// Each decision is scaled to run from -1 to 1. Coefficients are doubles, and their rounding is added to the remainder.
/// The registers are numbered as those of the IntervalMachine, which supplies the constants.
/// </summary>
internal sealed class TaylorMachine(Tables tables, IntervalMachine machine, Integrator integrator, DiscMachine discs)
{
    // A coefficient takes at most four roundings in a step, and a sum of sizes at most a hundred.
    private const double CoefficientRounding = 1e-15;
    private const double SumRounding = 1 + 1e-13;

    // More than all that can underflow in a step.
    private const double Underflow = 1e-290;

    // A program's frame is followed by this many registers for work.
    public const int Spares = 3;

    private readonly int n = tables.Decisions;
    private readonly int terms = tables.Decisions * (tables.Decisions + 3) / 2;

    // For each register: the coefficient of each decision, then of each product of one with itself or an earlier one.
    private double[] coefficients = [];

    // The sums of the sizes of the linear coefficients, and of the quadratic ones.
    private double[] linear = [];
    private double[] quadratic = [];

    /// <summary>The first register that is free for work.</summary>
    public int Spare { get; private set; }

    /// <summary>The constant term in each register.</summary>
    public double[] Centres = [];

    /// <summary>How far each register's value may be from its quadratic; not finite where nothing is known.</summary>
    public double[] Remainders = [];

    public double Slope(int register, int i) => coefficients[register * terms + i];

    /// <summary>The coefficient of the product of decisions i and j, where j is at most i.</summary>
    public double Bend(int register, int i, int j) => coefficients[register * terms + n + i * (i + 1) / 2 + j];

    public Interval Range(int register)
    {
        double reach = Reach(register);
        return double.IsFinite(reach + Centres[register])
            ? new Interval(-reach, reach) + Centres[register]
            : Interval.Entire;
    }

    /// <summary>Takes the constants of a program that the IntervalMachine has loaded.</summary>
    public void Load(int[] code, int frame)
    {
        int count = frame + code[Header.Registers] + Spares;
        Buffers.Reserve(ref coefficients, count * terms + 1);
        Buffers.Reserve(ref Centres, count);
        Buffers.Reserve(ref Remainders, count);
        Buffers.Reserve(ref linear, count);
        Buffers.Reserve(ref quadratic, count);
        for (int register = frame + n; register < frame + code[Header.Inputs] + code[Header.FixedSteps]; register++)
        {
            SetRange(register, machine.Registers[register]);
        }
    }

    /// <summary>Runs a program for decisions that lie within their reaches of the middle.</summary>
    public void Run(int[] code, int frame, double[] middle, double[] reaches)
    {
        Spare = frame + code[Header.Registers];
        for (int i = 0; i < n; i++)
        {
            SetRange(frame + i, middle[i]);
            coefficients[(frame + i) * terms + i] = reaches[i];
            linear[frame + i] = reaches[i];
        }

        for (int k = code[Header.FixedSteps]; k < code[Header.Steps]; k++)
        {
            int at = Header.Length + 3 * k;
            int result = frame + code[Header.Inputs] + k;
            Operation operation = (Operation)code[at];
            if (operation == Operation.Multiply)
            {
                Multiply(result, frame + code[at + 1], frame + code[at + 2]);
            }
            else if (operation <= Operation.Subtract || operation == Operation.Net)
            {
                double sign = operation == Operation.Add ? 1 : -1;
                AddScaled(result, frame + code[at + 1], sign, frame + code[at + 2]);
            }
            else if (!Apply(code, frame, result, operation, frame + code[at + 1], code[at + 2]))
            {
                ApplyToRanges(code, frame, k);
            }
        }
    }

    /// <summary>Sets a register to x + weight*y. It may be either of them.</summary>
    public void AddScaled(int result, int x, double weight, int y)
    {
        double size =
            Math.Abs(Centres[x])
            + linear[x]
            + quadratic[x]
            + Math.Abs(weight) * (Math.Abs(Centres[y]) + linear[y] + quadratic[y]);
        double remainder = Remainders[x] + Math.Abs(weight) * Remainders[y] + CoefficientRounding * size;
        Combine(result, 1, x, weight, y, 0);
        Centres[result] = Centres[x] + weight * Centres[y];
        Remainders[result] = remainder * SumRounding + Underflow;
    }

    // How far a register's value can be from its constant term.
    private double Reach(int register) => (linear[register] + quadratic[register] + Remainders[register]) * SumRounding;

    private void SetRange(int register, Interval range)
    {
        for (int k = register * terms; k < (register + 1) * terms; k++)
        {
            coefficients[k] = 0;
        }

        linear[register] = 0;
        quadratic[register] = 0;
        Centres[register] = range.Low == range.High ? range.Low : range.Middle;
        Remainders[register] = Math.Max(range.High - Centres[register], Centres[register] - range.Low) * SumRounding;
    }

    // The terms that vary become those of a*x + b*y, and c times the product of their linear parts.
    private void Combine(int result, double a, int x, double b, int y, double c)
    {
        int to = result * terms;
        int left = x * terms;
        int right = y * terms;
        double sum = 0;
        int k = n;
        for (int i = 0; i < n; i++)
        {
            double ofLeft = c * coefficients[left + i];
            double ofRight = c * coefficients[right + i];
            for (int j = 0; j <= i; j++)
            {
                double cross =
                    i == j
                        ? ofLeft * coefficients[right + i]
                        : ofLeft * coefficients[right + j] + ofRight * coefficients[left + j];
                double term = a * coefficients[left + k] + b * coefficients[right + k] + cross;
                coefficients[to + k] = term;
                sum += Math.Abs(term);
                k++;
            }
        }

        quadratic[result] = sum;
        sum = 0;
        for (int i = 0; i < n; i++)
        {
            double term = a * coefficients[left + i] + b * coefficients[right + i];
            coefficients[to + i] = term;
            sum += Math.Abs(term);
        }

        linear[result] = sum;
    }

    private void Multiply(int result, int x, int y)
    {
        double left = Math.Abs(Centres[x]) + linear[x] + quadratic[x];
        double right = Math.Abs(Centres[y]) + linear[y] + quadratic[y];
        double higher = linear[x] * quadratic[y] + quadratic[x] * (linear[y] + quadratic[y]);
        double carried = Remainders[x] * (right + Remainders[y]) + Remainders[y] * left;
        Combine(result, Centres[y], x, Centres[x], y, 1);
        Centres[result] = Centres[x] * Centres[y];
        Remainders[result] = (higher + carried + CoefficientRounding * left * right) * SumRounding + Underflow;
    }

    // A function of x, given its Taylor coefficients at x's centre, and a bound on that of the cube.
    private bool Compose(int result, int x, Interval value, Interval first, Interval second, Interval third)
    {
        double reach = Reach(x);
        double slope = first.Middle;
        double bend = second.Middle;
        double rest = quadratic[x] + Remainders[x];
        double doubt = value.Width + reach * (first.Width + reach * (second.Width + reach * third.Magnitude));
        double dropped = Math.Abs(slope) * Remainders[x] + Math.Abs(bend) * rest * (2 * linear[x] + rest);
        double size = value.Magnitude + reach * (Math.Abs(slope) + reach * Math.Abs(bend));
        Combine(result, slope, x, 0, x, bend);
        Centres[result] = value.Middle;
        Remainders[result] = (doubt + dropped + CoefficientRounding * size) * SumRounding + Underflow;
        return double.IsFinite(Remainders[result]);
    }

    // False if the step has no expansion here.
    private bool Apply(int[] code, int frame, int result, Operation operation, int x, int operand)
    {
        Interval centre = Centres[x];
        Interval range = Range(x);
        switch (operation)
        {
            case Operation.Negate:
                return Compose(result, x, -centre, -1, 0, 0);
            case Operation.WholePower:
                return WholePower(result, x, operand);
            case Operation.Divide:
                return Divide(result, x, frame + operand);
            case Operation.Sqrt:
                return Power(result, x, centre.Sqrt(), 0.5);
            case Operation.Pow:
                return Pow(result, x, frame + operand);
            case Operation.Exp:
                return Exp(result, x);
            case Operation.Log:
                return Log(result, x);
            case Operation.Abs:
                return (range.Low >= 0 && Compose(result, x, centre, 1, 0, 0))
                    || (range.High <= 0 && Compose(result, x, -centre, -1, 0, 0));
            case Operation.BySign:
                return !range.HasZero && Copy(result, frame + code[operand + Side(range)]);
            case Operation.Sin:
                return Wave(result, x, IntervalMath.Sin(centre), IntervalMath.Cos(centre));
            case Operation.Cos:
                return Wave(result, x, IntervalMath.Cos(centre), -IntervalMath.Sin(centre));
            case Operation.NormalCdf:
                return Bell(result, x, IntervalMath.NormalCdf(centre), 1, 1);
            case Operation.Erf:
                return Bell(result, x, IntervalMath.Erf(centre), Interval.Around(Math.Sqrt(2)), 2);
            case Operation.ExpMoment:
                return ExpMoment(result, x, code[operand], code[operand + 1]);
            case Operation.LogMoment:
                return LogMoment(result, x, code[operand], code[operand + 1]);
            case Operation.ExpDifference:
                return ExpDifference(code, frame, result, operand);
            case Operation.Integral:
                return Integral(code, frame, result, x, operand);
            default:
                return false;
        }
    }

    // The step's plain bound, from the ranges of all the registers before it.
    private void ApplyToRanges(int[] code, int frame, int step)
    {
        int first = frame + code[Header.Inputs];
        for (int register = frame; register < first + step; register++)
        {
            if (register < frame + n || register >= first + code[Header.FixedSteps])
            {
                machine.Registers[register] = Range(register);
            }
        }

        int at = Header.Length + 3 * step;
        SetRange(first + step, machine.Apply(code, 0, frame, (Operation)code[at], code[at + 1], code[at + 2]));
    }

    // The integral between the centres of its limits, and what each limit adds as it moves.
    private bool Integral(int[] code, int frame, int result, int from, int list)
    {
        int start = code[list + 1];
        int to = frame + code[list];
        int fixedEnd = frame + code[Header.Inputs] + code[Header.FixedSteps];
        for (int k = 1; k < code[start + Header.Inputs]; k++)
        {
            int argument = frame + code[list + 1 + k];
            if (argument < frame + n || argument >= fixedEnd)
            {
                machine.Registers[argument] = Range(argument);
            }
        }

        int inner = machine.Enter(code, 0, frame, list);
        if (!(AtLimit(code, start, inner, Spare, to) && AtLimit(code, start, inner, Spare + 1, from)))
        {
            return false;
        }

        // An integral that is undefined between the centres may be defined between other limits.
        Interval between = integrator.EncloseBetween(code, start, inner, Centres[from], Centres[to]);
        SetRange(result, between);
        AddScaled(result, result, 1, Spare);
        AddScaled(result, result, -1, Spare + 1);
        return between.IsFinite;
    }

    // The integral from a limit's centre to the limit. Cauchy's estimate bounds the integrand's bend, and with that a
    // difference bounds its slope.
    private bool AtLimit(int[] code, int start, int frame, int result, int limit)
    {
        double centre = Centres[limit];
        if (Reach(limit) == 0 || (double.IsInfinity(centre) && !machine.Moves[limit]))
        {
            SetRange(result, 0);
            return true;
        }

        Interval range = Range(limit);
        machine.MarkMoves(code, start, frame, false);
        Interval all = machine.IntegrandAt(code, start, frame, range);
        if (range.Width < Tolerance.Negligible * range.Magnitude)
        {
            return Compose(result, limit, 0, all, 0, 0);
        }

        double bend = double.PositiveInfinity;
        double radius = Math.Max(range.Abs().Low / 2, range.Width);
        while (radius > range.Width / 4 && double.IsFinite(radius))
        {
            double reach = discs.Run(code, start, frame, radius, double.PositiveInfinity);
            double bound = reach / radius / radius * SumRounding;
            if (bound > bend / 2 && double.IsFinite(bend))
            {
                break;
            }

            bend = bound < bend ? bound : bend;
            radius /= 4;
        }

        Interval value = machine.IntegrandAt(code, start, frame, centre);
        Interval step = (Interval)range.High - centre;
        Interval rise = machine.IntegrandAt(code, start, frame, range.High) - value;
        Interval slope = rise / step + new Interval(-bend, bend) * step;
        return double.IsFinite(bend) && Compose(result, limit, 0, value, slope * 0.5, (Interval)bend / 3);
    }

    private static int Side(Interval range) => range.Low > 0 ? 2 : 0;

    private bool Copy(int result, int x) => Compose(result, x, Centres[x], 1, 0, 0);

    private bool Divide(int result, int x, int y)
    {
        bool isDone = WholePower(Spare, y, -1);
        Multiply(result, x, Spare);
        return isDone;
    }

    private bool WholePower(int result, int x, int k)
    {
        Interval centre = Centres[x];
        if (k == 2 || k == -1)
        {
            // The remainder of a reciprocal is known exactly.
            Interval over = centre.Reciprocal();
            Interval square = over.Square();
            return k == 2
                ? Compose(result, x, centre.Square(), 2 * Centres[x], 1, 0)
                : Compose(result, x, over, -square, square * over, square * over / Range(x));
        }

        Interval pairs = (Interval)k * (k - 1) * 0.5;
        Interval first = k * IntervalMath.WholePower(centre, k - 1);
        Interval third = pairs * (k - 2) / 3 * IntervalMath.WholePower(Range(x), k - 3);
        return Compose(
            result,
            x,
            IntervalMath.WholePower(centre, k),
            first,
            pairs * IntervalMath.WholePower(centre, k - 2),
            third
        );
    }

    private bool Pow(int result, int x, int y)
    {
        if (linear[y] + quadratic[y] > 0)
        {
            bool hasLog = Log(Spare, x);
            Multiply(Spare + 1, Spare, y);
            return hasLog && Exp(result, Spare + 1);
        }

        Interval exponent = Remainders[y] == 0 ? Centres[y] : Range(y);
        return IntervalMath.IsWhole(exponent)
            ? WholePower(result, x, (int)exponent.Low)
            : Power(result, x, IntervalMath.Pow(Centres[x], exponent), exponent);
    }

    private bool Power(int result, int x, Interval value, Interval exponent)
    {
        Interval range = Range(x);
        Interval first = value * exponent / Centres[x];
        Interval second = first * (exponent - 1) / (2 * Centres[x]);
        Interval third =
            second * (exponent - 2) / (3 * (Interval)Centres[x]) * IntervalMath.Pow(range / Centres[x], exponent - 3);
        return range.Low > 0 && Compose(result, x, value, first, second, third);
    }

    private bool Exp(int result, int x)
    {
        Interval value = IntervalMath.Exp(Centres[x]);
        return Compose(result, x, value, value, value * 0.5, value * CubeOfExp(Reach(x)));
    }

    // Bounds what exp(r) has beyond its square term, over r cubed.
    private static Interval CubeOfExp(double reach) => IntervalMath.ExpMoment(reach, 1, 3);

    private bool Log(int result, int x)
    {
        Interval over = ((Interval)Centres[x]).Reciprocal();
        Interval square = over.Square();
        return Range(x).Low > 0
            && Compose(result, x, IntervalMath.Log(Centres[x]), over, square * -0.5, square / (Range(x) * 3));
    }

    private bool Wave(int result, int x, Interval value, Interval slope) =>
        Compose(result, x, value, slope, value * -0.5, Interval.Around(1.0 / 6));

    // A function whose slope is height*scale times the normal density of scale*x.
    private bool Bell(int result, int x, Interval value, Interval scale, double height)
    {
        Interval z = scale * Centres[x];
        Interval all = scale * Range(x);
        Interval first = IntervalMath.NormalDensity(z) * scale * height;
        Interval third = IntervalMath.NormalDensity(all) * (all.Square() - 1) * scale * scale.Square() * height / 6;
        return Compose(result, x, value, first, first * z * scale * -0.5, third);
    }

    // Each derivative repeats the node once more.
    private bool ExpMoment(int result, int x, int p, int q)
    {
        Interval first = IntervalMath.ExpMoment(Centres[x], p + 1, q) * p;
        Interval second = IntervalMath.ExpMoment(Centres[x], p + 2, q) * (p * (p + 1) / 2);
        return Compose(
            result,
            x,
            IntervalMath.ExpMoment(Centres[x], p, q),
            first,
            second,
            second * 2 * CubeOfExp(Reach(x))
        );
    }

    // It is largest at the lowest x, and so are the sizes of its derivatives.
    private bool LogMoment(int result, int x, int k, int m)
    {
        double low = Range(x).Low;
        Interval first = IntervalMath.LogMoment(Centres[x], k + 1, m + 1) * -m;
        Interval second = IntervalMath.LogMoment(Centres[x], k + 2, m + 2) * (m * (m + 1) / 2);
        Interval third = IntervalMath.LogMoment(low, k + 3, m + 3) * (m * (m + 1) * (m + 2) / 6);
        return low > -1 && Compose(result, x, IntervalMath.LogMoment(Centres[x], k, m), first, second, third);
    }

    // It is a mean of exp over mixtures of its nodes, so its terms beyond the square are at most those of exp at the
    // longest reach.
    private bool ExpDifference(int[] code, int frame, int result, int list)
    {
        int count = code[list];
        Span<double> nodes = stackalloc double[count + 2];
        double reach = 0;
        for (int i = 0; i < count; i++)
        {
            nodes[i] = Centres[frame + code[list + 1 + i]];
            reach = Math.Max(reach, Reach(frame + code[list + 1 + i]));
        }

        if (!(reach < 1))
        {
            return false;
        }

        Interval value = IntervalMath.ExpDifferenceAt(nodes, count);
        SetRange(result, value + value * CubeOfExp(reach) * reach * reach * new Interval(-reach, reach));
        for (int i = 0; i < count; i++)
        {
            // Node i's deviation is multiplied by its slope, and by the bends with itself and the nodes before.
            int x = frame + code[list + 1 + i];
            if (Reach(x) > 0)
            {
                nodes[count] = nodes[i];
                SetRange(Spare, IntervalMath.ExpDifferenceAt(nodes, count + 1));
                for (int j = 0; j <= i; j++)
                {
                    int y = frame + code[list + 1 + j];
                    nodes[count + 1] = nodes[j];
                    if (Reach(y) > 0)
                    {
                        Compose(Spare + 1, y, 0, IntervalMath.ExpDifferenceAt(nodes, count + 2), 0, 0);
                        AddScaled(Spare, Spare, 1, Spare + 1);
                    }
                }

                Compose(Spare + 1, x, 0, 1, 0, 0);
                Multiply(Spare + 2, Spare, Spare + 1);
                AddScaled(result, result, 1, Spare + 2);
            }
        }

        return double.IsFinite(Remainders[result]);
    }
}
