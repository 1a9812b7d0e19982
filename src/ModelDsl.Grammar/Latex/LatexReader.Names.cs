using Antlr4.Runtime.Tree;
using static ModelDsl.Grammar.Generated.LatexParser;

namespace ModelDsl.Grammar;

/// <summary>Splits runs of letters into the names in scope, and applies functions.</summary>
internal sealed partial class LatexReader
{
    private const int LongestName = 30;

    private static string? Greek(string command) =>
        (command.StartsWith("\\var", StringComparison.Ordinal) ? command[4..] : command[1..]) is var word
        && Names.GreekLetter(word) is not null
            ? word
            : null;

    // The letters of a word or a subscript, without its fonts and braces.
    private static string Spell(IParseTree node) =>
        node is not ITerminalNode { Symbol: var token }
            ? string.Concat(Enumerable.Range(0, node.ChildCount).Select(i => Spell(node.GetChild(i))))
        : token.Type is FONT or SWITCH or GAP || token.Text is "{" or "}" ? ""
        : token.Type == COMMAND ? Greek(token.Text) ?? token.Text[1..]
        : Names.Canonical(token.Text);

    private static string[] Spellings(IEnumerable<Item> letters) =>
        string.Concat(letters.Select(item => item.Text)) is var stem && letters.Last().Script("_") is { } subscript
            ? [stem + Spell(subscript), stem + "_" + Spell(subscript)]
            : [stem];

    private List<ExprSyntax> NamesFrom(List<Item> row, ref int i)
    {
        int start = i++;
        while (
            row[start].Kind == Kind.Letter
            && i < row.Count
            && row[i - 1].Scripts.Length == 0
            && (row[i].Kind == Kind.Letter || (row[i].Kind == Kind.Digit && char.IsDigit(row[i].Text[0])))
        )
        {
            i++;
        }

        var (run, last) = (row[start..i], row[i - 1]);
        var bracket = i < row.Count && row[i].IsBracket ? row[i] : null;
        var parts =
            last.Kind == Kind.Command
                ?
                [
                    Functions.Contains(last.Text)
                        ? last.Text
                        : throw new ModelException(
                            last.At,
                            Messages.LatexUnknownCommand.With(
                                last.Text,
                                string.Join(", ", Functions[..7].Select(name => "\\" + name))
                            )
                        ),
                ]
                : Split(run, bracket is not null);
        var at = run[0].At.To(last.At);
        List<ExprSyntax> factors = [.. parts[..^1].Select(part => new NameSyntax(at, part))];
        string name = parts[^1];
        bool builtIn = last.Kind == Kind.Command || !names.ContainsKey(name);
        if (builtIn ? Functions.Contains(name) : names[name] == NameKind.Function)
        {
            factors.Add(
                Apply(
                    builtIn ? Aliases.GetValueOrDefault(name, name) : name,
                    last,
                    row,
                    ref i,
                    takesSubscript: !builtIn
                )
            );
        }
        else if (name == "e" && (builtIn || last.Kind == Kind.Word) && last.Scripts is [{ kind.Text: "^" } power])
        {
            factors.Add(new CallSyntax(at.To(At(power)), "exp", [Argument(power.argument())]));
        }
        else
        {
            // Z(p, T) is Z.
            bool listsDecisions =
                bracket?.Atom!.sum().Length > 1 && ListsDecisions(bracket) && last.Script("^") is null;
            var plain = Raised(new NameSyntax(at, name), last, takesSubscript: true);
            factors.Add(listsDecisions ? Raised(plain, row[i++]) : plain);
        }

        return factors;
    }

    private bool ListsDecisions(Item bracket) =>
        bracket.IsBracket
        && bracket.Atom!.sum().All(sum => names.GetValueOrDefault(Spell(sum).Replace("_", "")) == NameKind.Decision);

    private List<string> Split(List<Item> run, bool beforeBracket)
    {
        var at = run[0].At.To(run[^1].At);
        List<List<string>> Ways(bool withBuiltIns) =>
            Names.Splits<string>(run.Count, start =>
                from end in Enumerable.Range(start + 1, Math.Min(run.Count - start, LongestName))
                from name in Spellings(run[start..end])
                where
                    (names.TryGetValue(name, out var kind) ? kind == NameKind.Function : Functions.Contains(name))
                        is var isFunction
                    && (names.ContainsKey(name) || (withBuiltIns && (isFunction || name is "e" or "pi")))
                    && (!isFunction || (end == run.Count && (beforeBracket || run[0].Kind == Kind.Word)))
                select (name, end)
            );
        var ways = Ways(false) is { Count: > 0 } declared ? declared : Ways(true);
        if (ways is [var one, var other])
        {
            string Forced(List<string> way) =>
                string.Join("\\,", way.Select(name => name.Length > 1 ? $"\\mathit{{{name}}}" : name));
            throw new ModelException(
                at,
                Messages.LatexAmbiguousName.With(
                    string.Join('*', one),
                    string.Join('*', other),
                    Forced(one),
                    Forced(other)
                )
            );
        }

        if (ways.Count == 0)
        {
            unknown.Add((at, Spellings(run)[0]));
            return [Spellings(run)[0]];
        }

        return ways[0];
    }

    private ExprSyntax Apply(string name, Item head, List<Item> row, ref int i, bool takesSubscript)
    {
        i += i < row.Count && row[i].Kind == Kind.Gap ? 1 : 0;
        if (i < row.Count && row[i].IsBracket)
        {
            var bracket = row[i++];
            var call = new CallSyntax(head.At.To(bracket.At), name, Array.ConvertAll(bracket.Atom!.sum(), Sum));
            bool primed = head.Scripts is [.., { kind: null }] && call.Arguments is [NameSyntax];
            return Raised(
                Raised(
                    primed ? new CallSyntax(call.At, "diff", [call, call.Arguments[0]]) : call,
                    primed ? head with { Scripts = head.Scripts[..^1] } : head,
                    takesSubscript
                ),
                bracket
            );
        }

        // With no bracket, as in \ln T, it takes the one factor before the next function.
        int end = row.FindIndex(i, item => item.Kind == Kind.Command) is >= 0 and var next ? next : row.Count;
        var argument = Factors(row[i..end]);
        i = end;
        return argument.Count == 1
            ? Raised(new CallSyntax(head.At.To(argument[0].At), name, argument), head, takesSubscript)
            : throw new ModelException(head.At, Messages.LatexUnclearArgument.With(name));
    }
}
