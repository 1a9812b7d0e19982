using ModelDsl.Emit;
using ModelDsl.Symbolic;

namespace ModelDsl.Reports;

/// <summary>The values of one <c>--vary</c>. Ranges are stepped exactly, so 0:0.3:0.1 ends at 0.3.</summary>
internal sealed class Axis
{
    private readonly List<Run> runs = [];

    public Axis(Model owner, string name, string values, Action<string> warn)
    {
        var model = owner.Bound;
        Name = owner.Items?.Values.Spelled(name) ?? Scenario.Settable(model, name, null).Name;
        Input = Array.IndexOf(owner.InputNames, Name);
        foreach (string item in Bracketed.Split(values, ','))
        {
            var at = new SourceText($"--vary {name}", item).Whole;
            var numbers = item.Contains("..")
                ? []
                : Array.ConvertAll(item.Split(':'), part => Exactly(model, part, at));
            string inOurOrder = item.Split(':') is [var first, var second, var third]
                ? $"{first}:{third}:{second}"
                : "";
            bool suitsMatlab = numbers is [var from, { Sign: not 0 } by, var to] && ((to - from) / by).Floor.Sign > 0;
            string advice = suitsMatlab ? $" If this is MATLAB's start:step:stop, write {inOurOrder}." : "";
            var count = numbers switch
            {
                [_] => 1,
                [var start, var stop, { Sign: not 0 } step] when ((stop - start) / step).Sign >= 0 => (
                    (stop - start) / step + new Rational(1, 1_000_000_000_000)
                ).Floor + 1,
                [_, _, _] => throw new ModelException(at, Messages.StepLeadsNowhere.With(advice)),
                _ => throw new ModelException(at, Messages.RangeForm),
            };
            Count += count <= new Rational(Limits.SweepRows, 1) ? (long)count.Top : throw TooMany();
            if (count.IsOne && suitsMatlab)
            {
                warn($"{name}={item} gives one value, since a range is start:stop:step.{advice}");
            }

            runs.Add(
                new(numbers[0], numbers[^1], (long)count.Top)
                {
                    Parts = Array.ConvertAll(item.Split(':'), part => part.Trim()),
                }
            );
        }
    }

    public string Name { get; }

    public int Input { get; }

    public long Count { get; }

    public double this[long index]
    {
        get
        {
            int k = 0;
            for (; index >= runs[k].Count; k++)
            {
                index -= runs[k].Count;
            }

            return runs[k].At(index);
        }
    }

    /// <summary>
    /// One of its values as it was typed or, in a range, in the manner of that range's start and step.
    /// </summary>
    public string Typed(double value)
    {
        var own = runs.Find(run => run.Count == 1 && run.At(0) == value)
            ?? runs.Find(run => (value - run.At(0)) * (value - run.At(run.Count - 1)) <= 0)
            ?? runs[0];
        if (own.Parts is not [var start, _, var step])
        {
            return own.Parts[0];
        }

        static string Plain(double number) => Scenario.Show(number, 10);
        static string? Divisor(string text) =>
            text.Split('/') is [_, var bottom] && Wording.IsNumeral(text) ? bottom : null;
        return Divisor(step) is { } under && (Divisor(start) == under || own.Start.Sign == 0)
                ? $"{Plain(value * double.Parse(under, System.Globalization.CultureInfo.InvariantCulture))}/{under}"
            : step.EndsWith('%') ? Plain(100 * value) + "%"
            : Plain(value);
    }

    public static ModelException TooMany() => new(null, Messages.TooManyRows.With(Limits.SweepRows));

    /// <summary>The value of a constant in the model language.</summary>
    public static Rational Exactly(BoundModel model, string text, Location at) =>
        model.Work(() =>
            model.Constant(ExpressionReader.Parse(new SourceText(at.Source.Name, text))) is var value
            && Evaluator.Constant(value) is var near
            && double.IsFinite(near)
                ? (value.IsNumber ? value.Value : Rational.FromDecimal(near))
                : throw new ModelException(at, Messages.NotFinite)
        );

    private sealed record Run(Rational Start, Rational Step, long Count)
    {
        // Whole numbers of this size are exact in doubles, so one division rounds correctly.
        private readonly double[]? scaled =
            new Rational(Start.Bottom * Step.Bottom, 1) is var unit
            && unit.Bits < 52
            && ((Start.Abs + Step.Abs * new Rational(Count, 1)) * unit).Bits < 52
                ? [(Start * unit).ToDouble(), (Step * unit).ToDouble(), unit.ToDouble()]
                : null;

        /// <summary>The one value, or the start, the stop and the step, as typed.</summary>
        public required string[] Parts { get; init; }

        public double At(long index) =>
            scaled is null
                ? (Start + Step * new Rational(index, 1)).ToDouble()
                : (scaled[0] + index * scaled[1]) / scaled[2];
    }
}
