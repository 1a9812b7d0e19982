namespace ModelDsl.Referee;

/// <summary>The variables of the functions and integrals round a formula, the innermost first.</summary>
internal sealed record Local(string Name, Real Value, Local? Outer)
{
    public IEnumerable<string> Names => Outer is null ? [Name] : Outer.Names.Prepend(Name);

    public Real? Find(string name) => Name == name ? Value : Outer?.Find(name);
}
