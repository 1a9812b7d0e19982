using ModelDsl.Grammar;

namespace ModelDsl.Binding;

/// <summary>
/// An innermost case, with every statement in force in it. A model with no cases has one, with no name.
/// </summary>
internal sealed class Case
{
    private Case(CaseStatement[] path, Statement[] statements, DiagnosticBag errors)
    {
        (Path, Statements, Name) = (
            path,
            statements,
            path.Length == 0 ? null : string.Join('.', path.Select(step => step.Name))
        );
        foreach (
            var statement in statements.Where(statement =>
                statement.DeclaresValue() && !Declarations.TryAdd(statement.Name, statement)
            )
        )
        {
            errors.Add(statement.At, Placement.AlreadyDeclared(statement, Declarations[statement.Name]));
        }
    }

    /// <summary>The full dotted name.</summary>
    public string? Name { get; }

    public CaseStatement[] Path { get; }

    public Statement[] Statements { get; }

    public Dictionary<string, Statement> Declarations { get; } = [];

    public static List<Case> AllOf(IReadOnlyList<Statement> model, DiagnosticBag errors)
    {
        List<Case> found = [];
        void Visit(CaseStatement[] path, Statement[] outer, IReadOnlyList<Statement> body)
        {
            Statement[] statements = [.. outer, .. body.Where(statement => statement is not CaseStatement)];
            var inner = body.OfType<CaseStatement>().ToList();
            inner.ForEach(next => Visit([.. path, next], statements, next.Body));
            if (inner.Count == 0)
            {
                found.Add(
                    found.Count < Limits.Regions
                        ? new Case(path, statements, errors)
                        : throw TooManyRegions(path[^1].At)
                );
            }
        }

        Visit([], [], model);
        return found;
    }

    public static ModelException TooManyRegions(Location at) => new(at, Messages.TooManyRegions.With(Limits.Regions));

    /// <summary>
    /// The innermost cases at or inside the one that <paramref name="name"/> names, in full or by its last parts.
    /// </summary>
    public static List<Case> Find(IReadOnlyList<Case> cases, string name, Location? at)
    {
        name = Names.Canonical(name);
        var all = cases
            .SelectMany(leaf =>
                leaf.Path.Select((_, i) => string.Join('.', leaf.Path[..(i + 1)].Select(step => step.Name)))
            )
            .Distinct()
            .ToList();
        return (
            all.Contains(name) ? [name] : all.FindAll(full => full.EndsWith("." + name, StringComparison.Ordinal))
        ) switch
        {
            [var one] => [.. cases.Where(leaf => (leaf.Name + ".").StartsWith(one + ".", StringComparison.Ordinal))],
            [] => throw new ModelException(
                at,
                Messages.NoSuchCase.With(
                    name,
                    Names.Offer(name, [.. all.Select(full => full.Split('.')[^1]).Distinct()])
                )
            ),
            var several => throw new ModelException(
                at,
                Messages.AmbiguousCase.With(name, string.Join(" or ", several))
            ),
        };
    }
}
