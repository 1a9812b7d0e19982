using ModelDsl.Grammar;
using ModelDsl.Symbolic;

namespace ModelDsl.Binding;

/// <summary>
/// Random and fuzzy quantities. Each is a plain symbol until an expectation or a measure takes it out of a formula.
/// </summary>
internal sealed partial class ExpressionBinder
{
    /// <summary>A note of the values that describe a quantity, which is defined only where they make sense.</summary>
    public Value Describe(UncertainStatement statement) =>
        Capture(() =>
        {
            var values = Each(statement.Arguments, Number);
            var described = algebra.Node(Op.Note, values, statement.Name);
            bool IsAlike(UncertainStatement other) => statement is FuzzyStatement || other is RandomStatement;
            if (
                described
                    .Free.Select(scope.Model.Uncertain.GetValueOrDefault)
                    .OfType<UncertainStatement>()
                    .FirstOrDefault(IsAlike) is
                { } other
            )
            {
                string kind = other is RandomStatement ? "random" : "fuzzy";
                throw new ModelException(statement.At, Messages.NotIndependent.With(statement.Name, other.Name, kind));
            }

            foreach (var (condition, words) in NeedsOf(statement, values))
            {
                notes.Add(
                    condition.IsFalse
                        ? throw new ModelException(statement.At, Messages.BadSpread.With(statement.Name, words))
                        : condition
                );
            }

            return described;
        });

    public Need[] NeedsOf(UncertainStatement statement) => NeedsOf(statement, ValuesOf(statement));

    /// <summary>Refuses a value that is still random or fuzzy.</summary>
    public void RequireOneValue(Value value, string subject, Location at, bool isCondition)
    {
        if (UncertainIn<UncertainStatement>(value) is [var first, ..])
        {
            string advice = isCondition
                ? "prob(…) round a condition, as in prob(X <= S) >= 95%, or expect(…) round a formula"
                : "expect(…) round the formula, or prob(…) round a condition";
            var message = first is RandomStatement ? Messages.IsRandom : Messages.IsFuzzy;
            throw new ModelException(at, message.With(subject, first.Name, advice));
        }
    }

    /// <summary>What results show of a value: its mean, and then the measure that the model's objective uses.</summary>
    public Value AsShown(Value value)
    {
        if (UncertainIn<UncertainStatement>(value).Count == 0)
        {
            return value;
        }

        string measure = Measures.UsedIn(scope.Model.NameTable.Statements);
        return Capture(() => Defuzzified(Capture(() => Mean(value)), measure)) with { Variables = value.Variables };
    }

    private static Need[] NeedsOf(UncertainStatement statement, Expr[] values) =>
        statement is RandomStatement random
            ? Distribution.Needs(random.Family, values)
            :
            [
                new(
                    values[0].Algebra.And(values.Zip(values.Skip(1), values[0].Algebra.AtMost)),
                    "its values are in rising order"
                ),
            ];

    private Expr[] ValuesOf(UncertainStatement statement) =>
        Use(Resolve(statement.Name + Scope.Described, statement.At)!).Args;

    private List<T> UncertainIn<T>(Value value)
        where T : UncertainStatement =>
        scope.Model.Uncertain.Count == 0
            ? []
            :
            [
                .. value
                    .Guards.Prepend(value.Formula)
                    .SelectMany(part => part.Free)
                    .Distinct()
                    .Select(scope.Model.Uncertain.GetValueOrDefault)
                    .OfType<T>(),
            ];

    private Expr Moment(CallSyntax call)
    {
        var argument = call.Arguments[0];
        var value = Capture(() =>
            call.Name == "prob" ? algebra.If(Condition(argument), algebra.One, algebra.Zero) : Number(argument)
        );
        var mean = Mean(value);
        var moment = call.Name == "variance" ? Mean(value with { Formula = (value.Formula - mean).Pow(2) }) : mean;
        return Finite(moment, call, "expectation");
    }

    // A formula that is linear in its sums over the items, as one item's term and the rest; else null.
    private (Expr Term, string Name, Expr Others)? AsOneSum<T>(Value value)
        where T : UncertainStatement
    {
        if (!value.Formula.Has(Op.Total) || UncertainIn<T>(value) is not [_, ..] quantities)
        {
            return null;
        }

        Expr[] symbols = [.. quantities.Select(one => algebra.Symbol(one.Name))];
        var terms = value.Formula.Inline().Expand(e => e.Has(Op.Total)).Terms.ToLookup(term => term.Has(Op.Total));
        var sums = terms[true].Select(term => term.SplitFactors(factor => factor.Has(Op.Total))).ToList();
        bool isLinear = sums.TrueForAll(sum =>
            sum.Passing.Op == Op.Total && !sum.Passing[0].Has(Op.Total) && !sum.Others.HasAny(symbols)
        );
        if (!isLinear || terms[false].Any(term => term.HasAny(algebra.OfItems)))
        {
            return null;
        }

        string name = $"{typeof(T).Name} of {string.Join(' ', sums.Select(sum => sum.Passing.Name).Order())}";
        return (algebra.Sum(sums.Select(sum => sum.Others * sum.Passing[0])), name, algebra.Sum(terms[false]));
    }

    private Expr Mean(Value value)
    {
        if (AsOneSum<RandomStatement>(value) is var (own, name, others))
        {
            return algebra.Total(Mean(value with { Formula = own }), name) + Mean(new(others, [], []));
        }

        var randoms = UncertainIn<RandomStatement>(value);
        var outcomes = value
            .Formula.Inline()
            .Terms.Select(term =>
                randoms
                    .Where(one => one.Family == "discrete" && term.Has(algebra.Symbol(one.Name)))
                    .Aggregate(1.0, (count, one) => count * one.Arguments.Count / 2)
            );
        if (outcomes.Any(count => count > Limits.Outcomes))
        {
            throw new TooLargeException(Messages.TooManyOutcomes.With(Limits.Outcomes));
        }

        // The normal has closed forms for most kinks, so it goes first, and lists of values go last.
        foreach (
            var random in randoms.OrderBy(one =>
                one.Family == "discrete" ? 2
                : one.Family == "normal" ? 0
                : 1
            )
        )
        {
            var inner = value;
            value = Capture(() => MeanOver(inner, random));
        }

        return Use(value);
    }

    private Expr MeanOver(Value value, RandomStatement random)
    {
        var x = algebra.Symbol(random.Name);
        var u = scope.Model.VariablesOf(random, [random.Name])[0];
        value = value with { Notes = Array.FindAll(value.Notes, note => note.IsCondition || !note.Has(x)) };
        Expr Part(Component part)
        {
            var body = Capture(() => Substitute(value, new() { [x] = part.Value }));
            var mean = Capture(() =>
                part.Law is not { } law
                    ? Use(body)
                    : new Expectation(law).Of(
                        law is PoissonLaw
                            ? NoteAtWholes(body, u, algebra.Zero, algebra.Infinity)
                            : NoteOver(body, u, law.Low, law.High)
                    )
            );
            var neverHappens = algebra.AtMost(part.Weight, algebra.Zero);
            notes.AddRange(
                mean.Notes.Select(note =>
                    note.IsCondition && !value.Notes.Contains(note) ? algebra.Or([neverHappens, note]) : note
                )
            );
            return part.Weight.IsZero ? part.Weight : part.Weight * mean.Formula;
        }

        return algebra.Sum(Distribution.Components(random.Family, ValuesOf(random), u).Select(Part));
    }

    private Expr Defuzzified(Value value, string measure)
    {
        // The ends of a sum are the sums of the ends only if no two terms share a fuzzy number.
        if (
            AsOneSum<FuzzyStatement>(value) is var (own, name, others)
            && UncertainIn<FuzzyStatement>(value).TrueForAll(one => one.Set.Length > 0)
        )
        {
            return algebra.Total(Defuzzified(value with { Formula = own }, measure), name) + others;
        }
        var fuzzy = UncertainIn<FuzzyStatement>(value).ToDictionary(one => algebra.Symbol(one.Name), ValuesOf);
        notes.AddRange(value.Notes.Where(note => !note.HasAny(fuzzy.Keys)));
        Expr LowPlusHigh(int low, int high)
        {
            foreach (var guard in value.Guards.Where(guard => guard.HasAny(fuzzy.Keys)))
            {
                IEnumerable<Expr> corners = [guard];
                foreach (var x in guard.Free.Where(fuzzy.ContainsKey))
                {
                    Expr[] ends = [fuzzy[x][low], fuzzy[x][high]];
                    corners =
                    [
                        .. corners.SelectMany(one => ends.Select(end => one.GuardAt(new() { [x] = end }))).Distinct(),
                    ];
                }

                notes.AddRange(corners);
            }

            var box = fuzzy.ToDictionary(one => one.Key, one => (one.Value[low], one.Value[high]));
            bool isPoint = box.Values.All(ends => ends.Item1 == ends.Item2);
            return isPoint
                ? Removable.Limit(value.Formula, box.ToDictionary(one => one.Key, one => one.Value.Item1)) * 2
                : new Corners(box, UsualSign).LowPlusHigh(value.Formula);
        }

        return fuzzy.Count == 0 ? value.Formula
            : measure == Measures.SignedDistance ? (LowPlusHigh(0, 3) + LowPlusHigh(1, 2)) / 4
            : (LowPlusHigh(0, 3) + LowPlusHigh(1, 2) * 2) / 6;
    }

    // A guess from the text. Formulas test it before they rely on it.
    private Expr UsualSign(Expr symbol)
    {
        var start = scope.Visible.FirstOrDefault(statement => statement.Name == symbol.Name) switch
        {
            ParamStatement parameter => parameter.Value,
            DecideStatement { Range.Low: not PrefixSyntax } decision => decision.Range.Low,
            _ => null,
        };
        return start is null ? algebra.True
            : start is PrefixSyntax ? algebra.AtMost(symbol, algebra.Zero)
            : algebra.AtMost(algebra.Zero, symbol);
    }
}
