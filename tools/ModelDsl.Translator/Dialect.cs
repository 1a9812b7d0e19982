using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ModelDsl.Emit;

namespace ModelDsl.Translator;

/// <summary>A parameter of a function. <paramref name="Kind"/> is that of its elements if it is an array.</summary>
internal sealed record Parameter(string Name, Kind Kind, bool IsArray = false, bool IsWritten = false);

internal sealed record Signature(string Name, Kind Result, bool HasState, List<Parameter> Parameters);

/// <summary>
/// Translates the solver into one language. This class and its other parts walk the source and refuse what is outside
/// the subset. A derived class only spells things.
///
/// The output is a list of parts. Each starts with a line "@ KIND NAME", and the compiler takes those that a model's
/// library reaches. Lines between "@ if NEED" and "@ end" are taken only if the model has that need.
/// </summary>
internal abstract partial class Dialect(Core core)
{
    private readonly Dictionary<string, string> written = [];
    private readonly List<string> output = [];

    /// <summary>The path of the output, under the folder of the targets.</summary>
    public abstract string File { get; }

    /// <summary>What starts a comment that runs to the end of its line.</summary>
    protected abstract string CommentStart { get; }

    /// <summary>How far the template indents each kind of part.</summary>
    protected abstract int DepthOf(string kind);

    protected abstract bool IsReserved(string name);

    protected virtual string Global(string name) => name;

    protected abstract string ScalarConstant(string name, Kind kind, string value);

    protected abstract string ArrayConstant(string name, Kind kind, string values);

    protected abstract string ScalarField(string name, Kind kind);

    /// <summary>An array of the state. It has no <paramref name="length"/> if it grows.</summary>
    protected abstract string ArrayField(string name, Kind kind, string? length);

    protected abstract IEnumerable<string> Function(Signature signature, List<string> body);

    /// <summary>A statement in lines that fit.</summary>
    protected abstract string Fit(string line);

    public string Translate()
    {
        output.Add(
            $"{CommentStart} Translated from src/ModelDsl.Runtime/Core by tools/ModelDsl.Translator. "
                + "Change that, not this."
        );
        foreach (
            var type in core.Trees.SelectMany(tree =>
                tree.GetRoot().DescendantNodes().OfType<BaseTypeDeclarationSyntax>()
            )
        )
        {
            if (type is EnumDeclarationSyntax choices)
            {
                foreach (var choice in choices.Members)
                {
                    var symbol = (IFieldSymbol)core.Symbol(choice);
                    Write(
                        "whole",
                        symbol,
                        choice,
                        [ScalarConstant(NameOf(symbol), Kind.Int, $"{symbol.ConstantValue}")]
                    );
                }
            }
            else if (type.BaseList is null && type is TypeDeclarationSyntax { TypeParameterList: null } owner)
            {
                WriteType(owner);
            }
            else
            {
                throw new OutsideSubsetException(type, "the subset has no inheritance and no generics");
            }
        }

        return string.Join('\n', output) + "\n";
    }

    private string NameOf(ISymbol symbol) => Global(Core.NameOf(symbol));

    private List<string> Comments(SyntaxNode node) =>
        [.. Core.CommentsOf(node).Select(paragraph => $"{CommentStart} {paragraph}")];

    private void WriteType(TypeDeclarationSyntax type)
    {
        output.Add($"{CommentStart}@ overview {type.Identifier.Text}");
        var overview = Comments(type);
        output.AddRange(
            Laid(
                "overview",
                overview.Count == 0 ? [] : [$"{CommentStart} ---- {type.Identifier.Text} ----", .. overview]
            )
        );
        foreach (var member in type.Members)
        {
            switch (member)
            {
                case FieldDeclarationSyntax { Declaration.Variables: [var only] }:
                    var field = (IFieldSymbol)core.Symbol(only);
                    WriteData(field, field.Type, only.Initializer?.Value, member);
                    break;
                case PropertyDeclarationSyntax { ExpressionBody: null } stored
                    when stored.AccessorList!.Accessors.All(part => part is { Body: null, ExpressionBody: null }):
                    var property = (IPropertySymbol)core.Symbol(stored);
                    WriteData(property, property.Type, stored.Initializer?.Value, member);
                    break;
                case PropertyDeclarationSyntax { ExpressionBody: { } formula }:
                    WriteFunction(
                        core.Symbol(member),
                        ((IPropertySymbol)core.Symbol(member)).GetMethod!,
                        formula,
                        member
                    );
                    break;
                case BaseMethodDeclarationSyntax method and not ConstructorDeclarationSyntax:
                    WriteFunction(
                        core.Symbol(member),
                        (IMethodSymbol)core.Symbol(member),
                        (SyntaxNode?)method.Body ?? method.ExpressionBody!,
                        member
                    );
                    break;
                default:
                    throw new OutsideSubsetException(member, "a member is one field, a plain property or a method");
            }
        }
    }

    private void WriteData(ISymbol symbol, ITypeSymbol type, ExpressionSyntax? initial, SyntaxNode member)
    {
        var element = Core.ElementOf(type);
        var kind = Core.KindOf(element ?? type, member);
        bool isConstant = Core.IsConstant(symbol);
        string name = isConstant ? NameOf(symbol) : Core.NameOf(symbol);
        string line = initial switch
        {
            _ when symbol is IFieldSymbol { IsConst: true } constant => ScalarConstant(
                name,
                kind,
                Literal(constant.ConstantValue!, kind)
            ),
            not null when Core.IsSize(symbol) => ScalarConstant(name, kind, Value(initial, kind)),
            CollectionExpressionSyntax list when isConstant => ArrayConstant(
                name,
                kind,
                string.Join(", ", list.Elements.Select(item => Value(((ExpressionElementSyntax)item).Expression, kind)))
            ),
            CollectionExpressionSyntax { Elements: [] } => ArrayField(name, kind, null),
            ArrayCreationExpressionSyntax { Initializer: null } array when !isConstant => ArrayField(
                name,
                kind,
                Value(array.Type.RankSpecifiers[0].Sizes[0], Kind.Int)
            ),
            null when element is null && !isConstant => ScalarField(name, kind),
            _ => throw new OutsideSubsetException(member, "a field starts as 0, as an empty array or as a new one"),
        };
        Write(
            !isConstant ? "field"
                : kind == Kind.Int && element is null ? "whole"
                : "constant",
            symbol,
            member,
            [line]
        );
    }

    private void WriteFunction(ISymbol member, IMethodSymbol method, SyntaxNode body, SyntaxNode declaration)
    {
        List<Parameter> parameters = method is { IsStatic: false, ContainingType.IsValueType: true }
            ? [new("self", Kind.Interval)]
            : [];
        foreach (var parameter in method.Parameters)
        {
            var element = Core.ElementOf(parameter.Type);
            if (
                parameter.RefKind != RefKind.None
                || parameter.IsOptional
                || parameter.IsParams
                || method.IsGenericMethod
            )
            {
                throw new OutsideSubsetException(declaration, "parameters are plain values or arrays");
            }

            parameters.Add(
                new(
                    Local(parameter.Name),
                    Core.KindOf(element ?? parameter.Type, declaration),
                    element is not null,
                    Core.IsWritten(parameter)
                )
            );
        }

        var result = Core.KindOf(method.ReturnType, declaration);
        if (parameters.Count(parameter => parameter.IsWritten) > (result == Kind.Void ? 1 : 0))
        {
            throw new OutsideSubsetException(declaration, "a method returns one value, or writes one array");
        }

        returned = result;
        var lines = body is ArrowExpressionClauseSyntax { Expression: var only }
            ? result == Kind.Void
                ? Effect(only)
                : Chosen(only, result, Return)
            : Block((BlockSyntax)body);
        bool hasState = method is { IsStatic: false, ContainingType.IsValueType: false };
        Write("function", member, declaration, Function(new(NameOf(member), result, hasState, parameters), lines));
    }

    private void Write(string kind, ISymbol symbol, SyntaxNode declaration, IEnumerable<string> lines)
    {
        string name = kind == "field" ? Core.NameOf(symbol) : NameOf(symbol);
        string text = string.Join('\n', Laid(kind, lines));
        if (written.TryAdd(name, text))
        {
            output.AddRange([$"{CommentStart}@ {kind} {name}", .. Laid(kind, Comments(declaration)), text]);
        }
        else if (written[name] != text)
        {
            throw new OutsideSubsetException(declaration, $"another member is also called {name}");
        }
    }

    // Indents the lines as the template will have them, and breaks those that are too long.
    private IEnumerable<string> Laid(string kind, IEnumerable<string> lines)
    {
        string margin = string.Concat(Enumerable.Repeat(Layout.Indent, DepthOf(kind)));
        foreach (
            string line in lines
                .SelectMany(line => line.Split('\n'))
                .Select(line => line.Length == 0 ? "" : margin + line)
        )
        {
            string text = line.TrimStart();
            string start = line[..^text.Length] + CommentStart + " ";
            yield return text.StartsWith(CommentStart + "@", StringComparison.Ordinal) ? text
            : text.StartsWith(CommentStart, StringComparison.Ordinal)
                ? string.Join('\n', Layout.Paragraph(text[CommentStart.Length..], start, Layout.Columns))
            : line.Length > Layout.Columns ? Fit(line)
            : line;
        }
    }
}
