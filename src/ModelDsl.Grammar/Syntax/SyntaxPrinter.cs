namespace ModelDsl.Grammar;

/// <summary>
/// Writes an expression in the model language, in the order written, with the brackets that it needs.
/// </summary>
internal static class SyntaxPrinter
{
    private const int Sum = 5,
        Product = 6,
        Sign = 7,
        Atom = 9;

    public static string Print(ExprSyntax syntax) =>
        syntax switch
        {
            NumberSyntax number => number.Text,
            NameSyntax name => name.Name,
            GroupSyntax group => $"({Print(group.Inner)})",
            PrefixSyntax { Operator: "-" } minus => "-" + Print(minus.Operand, Product),
            PrefixSyntax not => "not " + Print(not.Operand, 3),
            ChainSyntax chain => string.Concat(
                chain.Operands.Select(
                    (operand, i) =>
                        i == 0
                            ? Print(operand, Level(chain) + (chain.IsSum || chain.IsProduct ? 0 : 1))
                            : (chain.IsProduct ? chain.Operators[i - 1] : $" {chain.Operators[i - 1]} ")
                                + Print(operand, chain.IsProduct ? Sign + 1 : Level(chain) + 1)
                )
            ),
            PowerSyntax power => $"{Print(power.Base, Atom)}^"
                + $"{Print(power.Exponent, power.Exponent is PrefixSyntax { Operand: not ChainSyntax } ? Sign : Atom)}",
            IfSyntax choice => $"if {Print(choice.Condition)} then {Print(choice.Then)} else {Print(choice.Else)}",
            CallSyntax call => $"{call.Name}({string.Join(", ", call.Arguments.Select(argument => Print(argument)))})",
            IndexSyntax indexed => $"{indexed.Name}[{Print(indexed.Index)}]"
                + (indexed.Arguments.Count == 0 ? "" : Print(new CallSyntax(indexed.At, "", indexed.Arguments))),
            SettingSyntax setting => $"{setting.Name} = {Print(setting.Value)}",
            _ => $"${syntax.At.Text}$",
        };

    private static string Print(ExprSyntax syntax, int least) =>
        Level(syntax) < least ? $"({Print(syntax)})" : Print(syntax);

    private static int Level(ExprSyntax syntax) =>
        syntax switch
        {
            IfSyntax => 0,
            ChainSyntax chain => chain.IsSum ? Sum
            : chain.IsProduct ? Product
            : chain.IsComparison ? 4
            : chain.Operators[0] == "and" ? 2
            : 1,
            PrefixSyntax prefix => prefix.Operator == "-" ? Sign : 3,
            PowerSyntax => 8,
            _ => Atom,
        };
}
