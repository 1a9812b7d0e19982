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
        // The groups that still wait are nested in each case of the first.
        void Visit(CaseStatement[] path, Statement[] outer, IReadOnlyList<Statement> body, CaseStatement[][] waiting)
        {
            Statement[] statements = [.. outer, .. body.Where(statement => statement is not CaseStatement)];
            CaseStatement[][] groups =
            [
                .. body.OfType<CaseStatement>().GroupBy(one => one.Group).Select(group => group.ToArray()),
                .. waiting,
            ];
            if (groups.Length > 0)
            {
                Array.ForEach(groups[0], next => Visit([.. path, next], statements, next.Body, groups[1..]));
                return;
            }

            found.Add(
                found.Count < Limits.Regions ? new Case(path, statements, errors) : throw TooManyRegions(path[^1].At)
            );
        }

        Visit([], [], model, []);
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
        var matches = all.Contains(name)
            ? [name]
            : all.FindAll(full => full.EndsWith("." + name, StringComparison.Ordinal));
        string? MatchOf(Case leaf) =>
            matches.Find(one => (leaf.Name + ".").StartsWith(one + ".", StringComparison.Ordinal));
        var inside = cases.Where(leaf => MatchOf(leaf) is not null).ToList();

        // A later group's case stands once in each case of the earlier groups.
        var statements = inside.Select(leaf => leaf.Path[MatchOf(leaf)!.Count('.')]).Distinct();
        return matches switch
        {
            _ when statements.Count() == 1 => inside,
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
