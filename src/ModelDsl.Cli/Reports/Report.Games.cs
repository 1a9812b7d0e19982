using ModelDsl.Games;
using ModelDsl.Solving;
using OxyPlot;
using OxyPlot.Series;

namespace ModelDsl.Cli;

// The sections of a game.
internal sealed partial class Report
{
    private void Game()
    {
        Formulas();
        Optimum();
        WaysOfPlaying();
        if (best.HasPoint)
        {
            document.Heading("Best responses");
            GameViews.Curves(model, best).Select(Response).ToList().ForEach(document.Figure);
            Sensitivity(new LinePlots(model, best, new Landscape(model.Compiled, model.Scenario, best)));
        }
    }

    private void WaysOfPlaying()
    {
        var ways = GameViews.Ways(model, best);
        var together = ways.Find(way => way.Rules.IsTogether && way.Outcome.HasPoint);
        string[] names = [.. model.Decisions, .. bound.Game!.Players.Select(player => player.Objective.Name)];
        Cell[] Row(WayOfPlaying way)
        {
            var outcome = way.Outcome;
            double total = outcome.HasPoint ? way.Rules.Total(outcome) : double.NaN;
            double Level(string name) =>
                outcome.ValueOf(name) is var value && double.IsNaN(value) ? outcome.Objective : value;
            return
            [
                way.Rules.Order,
                outcome.Status.Word(),
                .. names.Select(name => (Cell)Level(name)),
                total,
                (together?.Outcome.Objective ?? double.NaN) - total,
            ];
        }

        document.Heading("The ways of playing");
        document.Paragraph("The gain is what deciding together adds to the total.");
        document.Table(
            new(
                [
                    Text("play"),
                    Text("status"),
                    .. names.Select(name => new Column(name, IsName: true)),
                    new("total"),
                    new("gain"),
                ],
                ways.ConvertAll(Row)
            )
        );
    }

    private Figure Response(ResponseCurve curve)
    {
        var (given, answer) = (bound.Decisions[curve.Given], bound.Decisions[curve.Answer]);
        var plot = Figure.Axes(
            Figure.Label(given.Name, given.Statement.Doc),
            Figure.Label(answer.Name, answer.Statement.Doc)
        );
        var line = new LineSeries { Title = "best response", Color = Figure.Colour(0) };
        line.Points.AddRange(curve.Points.Select(point => new DataPoint(point.Given, point.Answer)));
        plot.Series.Add(line);
        plot.Series.Add(Figure.Optimum(best.Near[curve.Given], best.Near[curve.Answer]));
        return new(
            $"response-{curve.Answer + 1}-{curve.Given + 1}",
            $"The best {answer.Name} in answer to {given.Name}.",
            plot
        );
    }
}
