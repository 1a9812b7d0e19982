using System.CommandLine;
using ModelDsl.Grammar;
using ModelDsl.Solving;

namespace ModelDsl.Cli;

internal sealed class SensitivityCommand : TableCommand
{
    private readonly Option<string[]> parameters,
        changes;

    public SensitivityCommand(Terminal terminal)
        : base(
            "sensitivity",
            "Change one parameter at a time, and give the new optimum and the exact elasticities.",
            "shah2014 --params theta,M --by=-20%,20% --format latex",
            terminal
        )
    {
        parameters = Accept<string[]>("--params", "The parameters to change; all by default.", "A,B");
        changes = Accept<string[]>("--by", "The changes; -40%,-20%,20%,40% by default.", "X%,Y%");
    }

    protected override Exit Run(ParseResult parsed)
    {
        var (model, format, style) = (Load(parsed), Format(parsed), Styling(parsed));
        var bound = model.Bound;

        double[] shares =
        [
            .. Listed(parsed.GetValue(changes))
                .Select(text =>
                    new SourceText("--by", text).Whole is var at
                    && Axis.Exactly(bound, text, at).ToDouble() is var share
                    && Math.Abs(share) <= 1e6
                    && (text.EndsWith('%') || Math.Abs(share) < 1)
                        ? share
                        : throw new ModelException(at, Messages.ChangeInPercent)
                ),
        ];
        shares = shares.Length > 0 ? shares : Sensitivity.UsualChanges;
        if (model.Items is not null)
        {
            var start = model.Solve();
            if (!start.HasPoint)
            {
                Terminal.Error.WriteLine(start.Assurance(bound));
                return Exit.Negative;
            }

            var table = ItemSensitivity.Of(model, start, Listed(parsed.GetValue(parameters)), shares);
            Deliver(parsed, bound.Source.Files, stream => table.Write(format, style, stream));
            return Exit.Done;
        }

        int[] chosen =
        [
            .. Listed(parsed.GetValue(parameters))
                .Select(name =>
                    Scenario.InputIndex(bound, Scenario.Settable(bound, name, null)) is var k
                    && k < bound.Parameters.Length
                        ? k
                        : throw new ModelException(null, Messages.NotAParameter.With(name))
                )
                .Distinct(),
        ];
        var analysis = new Sensitivity(
            model.Compiled,
            model.Scenario,
            chosen.Length > 0 ? chosen : [.. Enumerable.Range(0, bound.Parameters.Length)],
            shares
        );
        if (!analysis.Base.HasPoint)
        {
            Terminal.Error.WriteLine(analysis.Base.Assurance(bound));
            return Exit.Negative;
        }

        var tables = new SensitivityTables(bound, analysis);
        Deliver(parsed, bound.Source.Files, stream => tables.Write(format, style, stream));
        return Exit.Done;
    }
}
