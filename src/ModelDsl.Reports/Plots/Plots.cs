using ModelDsl.Games;

namespace ModelDsl.Reports;

/// <summary>The figures that show a solution.</summary>
internal static class Plots
{
    public static List<Figure> Of(Model model, Solution best)
    {
        if (!best.HasPoint || model.Items is not null)
        {
            return [];
        }

        var lines = new LinePlots(model, best);
        if (model.Bound.IsGame)
        {
            return [.. GameViews.Responses(model, best).Select(lines.Response), .. lines.Stock()];
        }

        var landscape = new Landscape(model.Compiled, model.Scenario, best);
        var area =
            landscape.Axes is [var first, .., var last] && !landscape.IsTied
                ? new AreaPlots(model.Bound, best, landscape, first, last)
                : null;
        return
        [
            .. area is null ? [] : (Figure[])[area.Map(), area.Surface()],
            .. landscape.Axes.Select(i => lines.Along(landscape, i)),
            .. lines.Stock(),
        ];
    }
}
