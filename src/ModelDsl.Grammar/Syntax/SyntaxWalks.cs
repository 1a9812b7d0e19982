namespace ModelDsl.Grammar;

/// <summary>Takes expressions apart and puts them together again.</summary>
internal static class SyntaxWalks
{
    public static IReadOnlyList<ExprSyntax> Parts(this ExprSyntax syntax) =>
        syntax switch
        {
            GroupSyntax group => [group.Inner],
            PrefixSyntax prefix => [prefix.Operand],
            ChainSyntax chain => chain.Operands,
            PowerSyntax power => [power.Base, power.Exponent],
            IfSyntax choice => [choice.Condition, choice.Then, choice.Else],
            CallSyntax call => call.Arguments,
            IndexSyntax indexed => [indexed.Index, .. indexed.Arguments],
            SettingSyntax setting => [setting.Value],
            _ => [],
        };

    public static ExprSyntax WithParts(this ExprSyntax syntax, IReadOnlyList<ExprSyntax> parts) =>
        syntax switch
        {
            GroupSyntax group => group with { Inner = parts[0] },
            PrefixSyntax prefix => prefix with { Operand = parts[0] },
            ChainSyntax chain => chain with { Operands = parts },
            PowerSyntax power => power with { Base = parts[0], Exponent = parts[1] },
            IfSyntax choice => choice with { Condition = parts[0], Then = parts[1], Else = parts[2] },
            CallSyntax call => call with { Arguments = parts },
            IndexSyntax indexed => indexed with { Index = parts[0], Arguments = [.. parts.Skip(1)] },
            SettingSyntax setting => setting with { Value = parts[0] },
            _ => syntax,
        };

    /// <summary>Changes every part, the innermost first.</summary>
    public static ExprSyntax Rewrite(this ExprSyntax syntax, Func<ExprSyntax, ExprSyntax> change) =>
        change(syntax.WithParts([.. syntax.Parts().Select(part => part.Rewrite(change))]));

    /// <summary>The expression and everything in it.</summary>
    public static IEnumerable<ExprSyntax> Everything(this ExprSyntax syntax) =>
        syntax.Parts().SelectMany(Everything).Prepend(syntax);

    /// <summary>The variables of the integrals, sums and roots in a formula.</summary>
    public static IEnumerable<string> BoundNames(this ExprSyntax formula) =>
        formula
            .Everything()
            .OfType<CallSyntax>()
            .Where(call => call.Binds)
            .Select(call => call.Arguments[1])
            .OfType<NameSyntax>()
            .Select(name => name.Name);
}
