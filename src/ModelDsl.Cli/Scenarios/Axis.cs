using ModelDsl.Binding;
using ModelDsl.Emit;
using ModelDsl.Grammar;
using ModelDsl.Solving;
using ModelDsl.Symbolic;

namespace ModelDsl.Cli;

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

            runs.Add(new(numbers[0], numbers[^1], (long)count.Top));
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

        public double At(long index) =>
            scaled is null
                ? (Start + Step * new Rational(index, 1)).ToDouble()
                : (scaled[0] + index * scaled[1]) / scaled[2];
    }
}
