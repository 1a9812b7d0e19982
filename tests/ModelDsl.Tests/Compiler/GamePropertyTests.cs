namespace ModelDsl.Tests;

/// <summary>Drawn games with credit cases and a price break, against nested dense grids in plain C#.</summary>
public class GamePropertyTests
{
    private const string Text = """
        param A = 1
        param B = 1
        param b = 1
        param earned = 1
        param charged = 1
        param lot = 1
        param cut = 1
        decide M in [0, 1]
        decide T in [0.01, 2]
        demand D = 1000*(1 + b*M)
        tiers price by D*T {
          from 0: 20
          from lot: 20 - cut
        }
        case within when T <= M {
          let interest = earned*D*(M - T/2)
        }
        case past when T >= M {
          let interest = earned*D*M^2/(2*T) - charged*D*(T - M)^2/(2*T)
        }
        player supplier chooses M to maximize S = (price - 14)*D - B/T - 4*M^2*D
        player retailer chooses T to maximize R = (30 - price)*D - A/T - D*T + interest
        play supplier then retailer
        """;

    [Fact]
    public void No_point_of_nested_grids_beats_either_player()
    {
        var (model, random) = (Model.Parse(Text), new Random(19));
        double Between(double low, double high) => low + (high - low) * random.NextDouble();
        HashSet<string> regions = [];
        for (int drawn = 0; drawn < 40 * Effort; drawn++)
        {
            var game = new Drawn(
                Between(20, 300),
                Between(20, 900),
                Between(0, 1.2),
                Between(1, 4),
                Between(1, 6),
                Between(200, 1200),
                Between(0.05, 1)
            );
            var scenario = model
                .Parameters.Keys.Zip([game.A, game.B, game.Boost, game.Earned, game.Charged, game.Lot, game.Cut])
                .ToDictionary();
            var best = model.With(scenario).Solve();
            var (credit, cycle, isCut) = (best.Decisions["M"], best.Decisions["T"], best.Tiers["price"] == 2);
            string place = Describe(scenario);
            Assert.True(isCut == game.Demand(credit) * cycle >= game.Lot * (1 - 1e-12), place);
            Close(game.Supplier(credit, cycle, isCut), best.Objective, what: place);
            Close(game.Answer(credit).Profit, best.Players["retailer"].Objective, what: place);
            Close(game.Retailer(credit, cycle, isCut), best.Players["retailer"].Objective, what: place);
            double grid = Enumerable.Range(0, 401).Max(k => game.Answer(k / 400.0).OfSupplier);
            Assert.True(best.Objective >= grid - 1e-6 * Math.Abs(grid), $"{place}: {best.Objective} < {grid}");
            regions.Add($"{best.Case} {isCut}");
        }

        Assert.Equal(4, regions.Count);
    }

    private sealed record Drawn(double A, double B, double Boost, double Earned, double Charged, double Lot, double Cut)
    {
        public double Demand(double credit) => 1000 * (1 + Boost * credit);

        public double Supplier(double credit, double cycle, bool isCut) =>
            (6 - (isCut ? Cut : 0) - 4 * credit * credit) * Demand(credit) - B / cycle;

        public double Retailer(double credit, double cycle, bool isCut)
        {
            double interest =
                cycle <= credit
                    ? Earned * (credit - cycle / 2)
                    : (Earned * credit * credit - Charged * Math.Pow(cycle - credit, 2)) / (2 * cycle);
            return (10 + (isCut ? Cut : 0) - cycle + interest) * Demand(credit) - A / cycle;
        }

        public (double Profit, double OfSupplier) Answer(double credit)
        {
            (double, double) Within(double low, double high, bool isCut)
            {
                // Each grid zooms in on the best point of the one before.
                double cycle = low;
                for (int zoom = 0; zoom < 6; zoom++)
                {
                    double step = (high - low) / 60;
                    cycle = Enumerable.Range(0, 61).Select(k => low + k * step).MaxBy(t => Retailer(credit, t, isCut));
                    (low, high) = (Math.Max(low, cycle - step), Math.Min(high, cycle + step));
                }

                return (Retailer(credit, cycle, isCut), Supplier(credit, cycle, isCut));
            }

            double edge = Lot / Demand(credit);
            return new[] { Within(0.01, edge, false), Within(edge, 2, true) }.Max();
        }
    }
}
