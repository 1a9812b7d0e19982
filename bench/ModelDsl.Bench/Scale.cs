namespace ModelDsl.Bench;

/// <summary>Models of growing size, to show that time and memory grow no faster than the job.</summary>
internal static class Scale
{
    public static IEnumerable<(string Name, string Path)> Jobs(string work)
    {
        string Saved(string name, string text)
        {
            File.WriteAllText(Path.Combine(work, name + ".model"), text);
            return Path.Combine(work, name + ".model");
        }

        // Nine more products, each with its own demand, stock and components.
        string products = string.Concat(
            Enumerable
                .Range(1, 9)
                .Select(k =>
                    $"""
                        param a{k} = {1000 * k}
                        param b{k} = 0.0{k}
                        param theta{k} = 0.2{k}
                        demand R{k}(t) = a{k}*(1 + b{k}*t)*s^-eta
                        stock I{k}(t): I{k}'(t) = -R{k}(t) - theta{k}*I{k}(t), I{k}(T) = 0
                        revenue sales{k} = s*integral(R{k}(t), t, 0, T)/T
                        revenue earned{k} = s*Ie*integral(integral(R{k}(u), u, 0, t), t, 0, N)
                        cost purchasing{k} = C*I{k}(0)/T
                        cost holding{k} = h*integral(I{k}(t), t, 0, T)/T
                        cost charged{k} = C*Ic*integral(t*I{k}(t), t, 0, T)/T

                        """
                )
        );
        string Tiers(int count) =>
            $"model tiers extends \"discounts\"\ntiers c by Q {{\n"
            + string.Concat(Enumerable.Range(0, count).Select(k => $"from {2000 * k / count}: 4.5 - {k}/{5 * count}\n"))
            + "}";
        return
        [
            ("`solve teng2005`", "teng2005"),
            ("`solve shah2014`", "shah2014"),
            ("Shah's model with ten products", Saved("tenfold", "model tenfold extends \"shah2014\"\n" + products)),
            ("`discounts` with 10 regions", Saved("ten", Tiers(5))),
            ("`discounts` with 100 regions", Saved("hundred", Tiers(50))),
            ("1,000 products that share space", new Products(work, 1000).Save()),
            ("10,000 products that share space", new Products(work, 10_000).Save()),
            ("100,000 products that share space", new Products(work, 100_000).Save()),
        ];
    }
}
