namespace ModelDsl.Bench;

/// <summary>Teng's model for a drawn table of products, whose lots share a limit that binds.</summary>
internal sealed class Products(string work, int count)
{
    private const string Text = """
        items product from "TABLE"
        param room = ROOM
        each product {
          param theta = 5% in [0, 1)
          decide p in (c, inf)
          decide T in (0, inf)
          demand D = alpha*p^-beta
          stock I(t): I'(t) = -D - theta*I(t), I(T) = 0
          report Q = I(0)
          revenue sales = p*D
          cost ordering = s/T
          cost purchasing = c*Q/T
          cost holding = h*integral(I(t), t, 0, T)/T
          case within_credit when T <= m {
            revenue earned = p*6%*D*(m - T/2)
          }
          case past_credit when T >= m {
            revenue earned = p*6%*D*m^2/(2*T)
            cost charged = c*9%*integral(I(t), t, m, T)/T
          }
        }
        require space: sum(Q) <= room
        maximize Z = revenues - costs
        """;

    public string Table { get; } = Path.Combine(work, $"products{count}.csv");

    public string Room { get; } = $"{100 * count}";

    /// <summary>Writes the table and the model, and returns the model's path.</summary>
    public string Save()
    {
        var random = new Random(1);
        string Between(double low, double high) =>
            FormattableString.Invariant($"{low + (high - low) * random.NextDouble():G4}");
        string Row(int item) =>
            string.Join(
                ',',
                $"P{item}",
                Between(5e4, 2e5),
                Between(1.3, 2.2),
                Between(3, 8),
                Between(5, 40),
                Between(0.3, 1.2),
                Between(0.02, 0.3),
                Between(0.02, 0.25)
            );
        File.WriteAllLines(Table, Enumerable.Range(1, count).Select(Row).Prepend("name,alpha,beta,c,s,h,theta,m"));
        string path = Path.ChangeExtension(Table, ".model");
        File.WriteAllText(path, Text.Replace("TABLE", Path.GetFileName(Table)).Replace("ROOM", Room));
        return path;
    }
}
