using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ModelDsl.Translator;

/// <summary>A condition with what it guards. The last of a chain has none if it is the else.</summary>
internal sealed record Branch(string? Condition, List<string> Body);

/// <summary>A case of a switch, between the lines that let a library leave it out. The default has no label.</summary>
internal sealed record Case(string? Label, List<string> Body, string[] Before, string[] After);

/// <summary>A loop whose counter moves by 1, to a limit that does not change.</summary>
internal sealed record Counting(string Counter, string First, string Relation, string Limit);

/// <summary>Statements.</summary>
internal abstract partial class Dialect
{
    // What the function at hand returns.
    private Kind returned;

    /// <summary>Whether the language can choose between values inside an expression.</summary>
    protected virtual bool HasConditional => true;

    /// <summary>Whether loops are so slow that the template has its own fast paths over whole arrays.</summary>
    protected virtual bool HasVectors => false;

    protected abstract string Statement(string text);

    protected abstract string Declare(string name, Kind kind, string value);

    protected abstract string DeclareArray(string name, Kind kind, string length);

    protected abstract string Return(string? value);

    protected abstract List<string> If(List<Branch> branches);

    protected abstract List<string> For(Counting loop, List<string> body);

    protected abstract List<string> While(string condition, List<string> body);

    protected abstract List<string> Switch(string value, List<Case> cases);

    protected abstract string Copy(string from, string to, string count);

    protected abstract string Reserve(string array, Kind kind, string length);

    /// <summary>A call that is a statement, and may write to an array.</summary>
    protected virtual string CallStatement(string call, string? writtenArray) => Statement(call);

    /// <summary>An assignment such as <c>x += y</c>; <see langword="null"/> if the language has none.</summary>
    protected virtual string? Update(string target, string sign, string value) =>
        Statement($"{target} {sign}= {value}");

    private List<string> Block(StatementSyntax body)
    {
        List<string> lines = [];
        foreach (
            var statement in (
                body as BlockSyntax ?? throw new OutsideSubsetException(body, "a body needs braces")
            ).Statements
        )
        {
            var own = Translated(statement);
            bool isSpaced = statement.GetLeadingTrivia() is [{ RawKind: (int)SyntaxKind.EndOfLineTrivia }, ..];
            if (HasVectors && statement is IfStatementSyntax fast && fast.Condition.ToString() == "Platform.HasVectors")
            {
                // It ends in a return.
                return [.. lines, .. Block(fast.Statement)];
            }

            lines.AddRange(
                own.Count == 0
                    ? []
                    : [.. isSpaced && lines.Count > 0 ? [""] : (string[])[], .. Comments(statement), .. own]
            );
        }

        return lines;
    }

    private List<string> Translated(StatementSyntax statement) =>
        statement switch
        {
            LocalDeclarationStatementSyntax { Declaration.Variables: [{ Initializer.Value: var value } local] } =>
                Declaration((ILocalSymbol)core.Symbol(local), value),
            ExpressionStatementSyntax effect => Effect(effect.Expression),
            ReturnStatementSyntax { Expression: { } value } => Chosen(value, returned, Return),
            ReturnStatementSyntax => [Return(null)],
            BreakStatementSyntax => [Statement("break")],
            ContinueStatementSyntax => [Statement("continue")],
            IfStatementSyntax choice => Choice(choice),
            WhileStatementSyntax loop => While(Value(loop.Condition, Kind.Bool), Block(loop.Statement)),
            ForStatementSyntax loop => For(CountingOf(loop), Block(loop.Statement)),
            SwitchStatementSyntax choice => Switch(
                Value(choice.Expression, Kind.Int),
                [.. choice.Sections.Select(CaseOf)]
            ),
            _ => throw new OutsideSubsetException(statement, "the subset has no such statement"),
        };

    private List<string> Declaration(ILocalSymbol local, ExpressionSyntax value)
    {
        string name = Local(local.Name);
        var element = Core.ElementOf(local.Type);
        var kind = Core.KindOf(element ?? local.Type, value);
        return value switch
        {
            StackAllocArrayCreationExpressionSyntax { Type: ArrayTypeSyntax array } =>
            [
                DeclareArray(name, kind, Value(array.RankSpecifiers[0].Sizes[0], Kind.Int)),
            ],
            InvocationExpressionSyntax when element is not null => [DeclareView(name, kind, Value(value, kind))],
            _ when element is not null => throw new OutsideSubsetException(
                value,
                "a second name for an array would be a copy in MATLAB"
            ),
            _ => Chosen(value, kind, text => Declare(name, kind, text)),
        };
    }

    /// <summary>A name for an array that is only read.</summary>
    protected virtual string DeclareView(string name, Kind kind, string array) => Declare(name, kind, array);

    // A value that may be a chain of conditionals, as the statements that use it.
    private List<string> Chosen(ExpressionSyntax value, Kind kind, Func<string, string> use, string? unchanged = null)
    {
        if (value is not ConditionalExpressionSyntax || HasConditional)
        {
            return [use(Alternatives(value, kind))];
        }

        List<Branch> branches = [];
        for (; value is ConditionalExpressionSyntax choice; value = choice.WhenFalse)
        {
            branches.Add(new(Value(choice.Condition, Kind.Bool), [use(Value(choice.WhenTrue, kind))]));
        }

        string last = Value(value, kind);
        return If(last == unchanged ? branches : [.. branches, new(null, [use(last)])]);
    }

    private string Alternatives(ExpressionSyntax value, Kind kind) =>
        value is ConditionalExpressionSyntax choice
            ? Conditional(
                Value(choice.Condition, Kind.Bool),
                Value(choice.WhenTrue, kind),
                Alternatives(choice.WhenFalse, kind)
            )
            : Value(value, kind);

    private List<string> Effect(ExpressionSyntax effect) =>
        effect switch
        {
            AssignmentExpressionSyntax { OperatorToken.Text: "=" } set => Chosen(
                set.Right,
                KindOf(set.Left),
                text => Statement($"{Target(set.Left)} = {text}"),
                Target(set.Left)
            ),
            AssignmentExpressionSyntax { OperatorToken.Text: "+=" or "-=" or "*=" or "/=" } update => [Updated(update)],
            PostfixUnaryExpressionSyntax { OperatorToken.Text: "++" or "--" } step =>
            [
                Stepped(Target(step.Operand), step.OperatorToken.Text[..1]),
            ],
            InvocationExpressionSyntax call => [Called(call)],
            _ => throw new OutsideSubsetException(effect, "the subset has no such statement"),
        };

    private string Stepped(string target, string sign) =>
        Update(target, sign, "1") ?? Statement($"{target} = {target} {sign} 1");

    private string Updated(AssignmentExpressionSyntax update)
    {
        string target = Target(update.Left);
        string sign = update.OperatorToken.Text[..1];
        var kind = KindOf(update.Left);
        bool isPlain = kind != Kind.Interval && sign != "/";
        return (isPlain ? Update(target, sign, Value(update.Right, kind)) : null)
            ?? Statement(
                $"{target} = "
                    + Binary(
                        update,
                        update.Left,
                        sign,
                        update.Right,
                        needsBrackets: update.Right is BinaryExpressionSyntax
                    )
            );
    }

    private string Target(ExpressionSyntax target)
    {
        if (target is ElementAccessExpressionSyntax element)
        {
            CheckWritable(element.Expression);
        }

        return Value(target, KindOf(target));
    }

    private void CheckWritable(ExpressionSyntax array)
    {
        var symbol = core.Symbol(array);
        bool isWritable = symbol switch
        {
            IParameterSymbol parameter => Core.IsWritten(parameter),
            ILocalSymbol local => local.Type.Name == "Span",
            _ => !Core.IsConstant(symbol),
        };
        if (!isWritable)
        {
            throw new OutsideSubsetException(
                array,
                "only a field, a stackalloc or a [Written] parameter can be written to"
            );
        }
    }

    private string Called(InvocationExpressionSyntax call)
    {
        var method = (IMethodSymbol)core.Symbol(call);
        var arguments = call.ArgumentList.Arguments.Select(argument => argument.Expression).ToList();
        switch (method.ContainingType.Name, method.Name, arguments)
        {
            case ("Array", "Copy", [var from, var to, var count]):
                CheckWritable(to);
                return Copy(Text(from), Text(to), Value(count, Kind.Int));
            case ("Buffers", "Reserve", [var array, var length]):
                return Reserve(Text(array), Core.KindOf(method.TypeArguments[0], array), Value(length, Kind.Int));
        }

        var writtenArray = method
            .Parameters.Where(Core.IsWritten)
            .Select(parameter => arguments[parameter.Ordinal])
            .FirstOrDefault();
        if (writtenArray is not null)
        {
            CheckWritable(writtenArray);
        }

        return CallStatement(Text(call), writtenArray is null ? null : Text(writtenArray));
    }

    private List<string> Choice(IfStatementSyntax choice)
    {
        var first = choice.Condition;
        while (first is BinaryExpressionSyntax { OperatorToken.Text: "&&" } both)
        {
            first = both.Left;
        }

        if (
            first is MemberAccessExpressionSyntax
            {
                Expression: IdentifierNameSyntax { Identifier.Text: "Platform" or "Needs" } owner
            } flag
        )
        {
            if (choice.Else is not null || (owner.Identifier.Text == "Platform" && first != choice.Condition))
            {
                throw new OutsideSubsetException(
                    choice,
                    "code that a library may leave out stands in an if of its own"
                );
            }

            if (owner.Identifier.Text == "Platform")
            {
                return [];
            }

            var body = Block(choice.Statement);
            var lines =
                first == choice.Condition
                    ? body
                    : If([new(AfterFirst((BinaryExpressionSyntax)choice.Condition), body)]);
            return [$"{CommentStart}@ if {flag.Name}", .. lines, $"{CommentStart}@ end"];
        }

        List<Branch> branches = [];
        for (StatementSyntax? next = choice; next is not null; next = (next as IfStatementSyntax)?.Else?.Statement)
        {
            branches.Add(
                next is IfStatementSyntax link
                    ? new(Value(link.Condition, Kind.Bool), Block(link.Statement))
                    : new(null, Block(next))
            );
        }

        return If(branches);
    }

    private string AfterFirst(BinaryExpressionSyntax all) =>
        (all.Left is BinaryExpressionSyntax earlier ? $"{AfterFirst(earlier)} {Sign("&&")} " : "") + Text(all.Right);

    // Python and MATLAB work the limit out once, and do not see changes to the counter.
    private Counting CountingOf(ForStatementSyntax loop)
    {
        if (
            loop.Declaration?.Variables is not [{ Initializer.Value: var first } counter]
            || loop.Condition is not BinaryExpressionSyntax test
            || loop.Incrementors is not [PostfixUnaryExpressionSyntax step]
            || (test.OperatorToken.Text, step.OperatorToken.Text) is not (("<" or "<=", "++") or (">=", "--"))
            || test.Left.ToString() != counter.Identifier.Text
            || step.Operand.ToString() != counter.Identifier.Text
            || KindOf(test.Left) != Kind.Int
        )
        {
            throw new OutsideSubsetException(loop, "a for loop counts by 1, up with < or <= or down with >=");
        }

        var steady = test.DescendantNodes()
            .OfType<IdentifierNameSyntax>()
            .Select(core.Symbol)
            .ToHashSet(SymbolEqualityComparer.Default);
        foreach (var node in loop.Statement.DescendantNodes())
        {
            var changed = (node as AssignmentExpressionSyntax)?.Left ?? (node as PostfixUnaryExpressionSyntax)?.Operand;
            if (changed is not (null or ElementAccessExpressionSyntax) && steady.Contains(core.Symbol(changed)))
            {
                throw new OutsideSubsetException(node, "a for loop must not change its counter or its limit");
            }
        }

        return new(
            Local(counter.Identifier.Text),
            Value(first, Kind.Int),
            test.OperatorToken.Text,
            Value(test.Right, Kind.Int)
        );
    }

    private Case CaseOf(SwitchSectionSyntax section)
    {
        if (
            section.Labels is not [var label and (CaseSwitchLabelSyntax or DefaultSwitchLabelSyntax)]
            || section.Statements is not [.., ReturnStatementSyntax]
        )
        {
            throw new OutsideSubsetException(section, "a case has one label, and ends in a return");
        }

        List<string> body = [.. section.Statements.SelectMany(Translated)];
        return label is CaseSwitchLabelSyntax { Value: var value }
            ? new(Text(value), body, [$"{CommentStart}@ if {core.Symbol(value).Name}"], [$"{CommentStart}@ end"])
            : new(null, body, [], []);
    }
}
