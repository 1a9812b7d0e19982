using System.Net;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ModelDsl.Emit;

namespace ModelDsl.Translator;

/// <summary>The types that the subset has. An enum is an int.</summary>
internal enum Kind
{
    Void,
    Bool,
    Int,
    Double,
    Interval,
}

/// <summary>
/// The solver's source, with what Roslyn knows of it.
///
/// Every class has one instance in a solve, so its fields become fields of one state, and its methods functions of
/// that. Interval is the one struct. Tables, Formulas, Platform, Needs and Buffers are not translated: each target
/// supplies them.
/// </summary>
internal sealed partial class Core
{
    private const string Usings =
        "global using System; global using System.Collections.Generic; global using System.Linq;";

    private readonly CSharpCompilation compilation;
    private readonly Dictionary<SyntaxTree, SemanticModel> models = [];

    /// <param name="translated">The path and text of each file to translate.</param>
    /// <param name="others">Those of the files that they refer to.</param>
    public Core(IEnumerable<(string Path, string Text)> translated, IEnumerable<(string Path, string Text)> others)
    {
        static SyntaxTree Parse((string Path, string Text) file) =>
            CSharpSyntaxTree.ParseText(file.Text, path: file.Path);
        Trees = [.. translated.Select(Parse)];
        string platform = (string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!;
        var references = platform
            .Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path).StartsWith("System.", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path));
        compilation = CSharpCompilation.Create(
            "core",
            [.. Trees, .. others.Append(("", Usings)).Select(Parse)],
            references
        );
    }

    public SyntaxTree[] Trees { get; }

    public static Core Read(string folder)
    {
        IEnumerable<(string, string)> Files(string inside, SearchOption depth) =>
            Directory
                .GetFiles(Path.Combine(folder, inside), "*.cs", depth)
                .Order(StringComparer.Ordinal)
                .Select(path => (path, File.ReadAllText(path)));

        return new(
            Files("Core", SearchOption.AllDirectories),
            Files("Host", SearchOption.AllDirectories).Concat(Files("", SearchOption.TopDirectoryOnly))
        );
    }

    public SemanticModel Model(SyntaxNode node) =>
        models.TryGetValue(node.SyntaxTree, out var known)
            ? known
            : models[node.SyntaxTree] = compilation.GetSemanticModel(node.SyntaxTree);

    public ISymbol Symbol(SyntaxNode node) =>
        Model(node).GetDeclaredSymbol(node)
        ?? Model(node).GetSymbolInfo(node).Symbol
        ?? throw new OutsideSubsetException(node, "this does not compile");

    public ITypeSymbol TypeOf(ExpressionSyntax node) =>
        Model(node).GetTypeInfo(node).Type ?? Model(node).GetTypeInfo(node).ConvertedType!;

    public object? Constant(ExpressionSyntax node) => Model(node).GetConstantValue(node).Value;

    public bool IsTranslated(ISymbol symbol) =>
        symbol.DeclaringSyntaxReferences.Any(place => Trees.Contains(place.SyntaxTree));

    /// <summary>The type of an array's or a span's elements; <see langword="null"/> for any other type.</summary>
    public static ITypeSymbol? ElementOf(ITypeSymbol type) =>
        type is IArrayTypeSymbol { Rank: 1 } array ? array.ElementType
        : type is INamedTypeSymbol { Name: "Span" or "ReadOnlySpan" } span ? span.TypeArguments[0]
        : null;

    public static Kind KindOf(ITypeSymbol type, SyntaxNode place) =>
        type.SpecialType switch
        {
            SpecialType.System_Void => Kind.Void,
            SpecialType.System_Boolean => Kind.Bool,
            SpecialType.System_Int32 => Kind.Int,
            SpecialType.System_Double => Kind.Double,
            _ when type.TypeKind == TypeKind.Enum => Kind.Int,
            _ when type.Name == "Interval" => Kind.Interval,
            _ => throw new OutsideSubsetException(place, $"the subset has no type {type} here"),
        };

    public static bool IsWritten(IParameterSymbol parameter) =>
        parameter.GetAttributes().Any(mark => mark.AttributeClass?.Name == "WrittenAttribute");

    /// <summary>A readonly int that only names a size of the model, such as n. It becomes a constant.</summary>
    public static bool IsSize(ISymbol symbol) =>
        symbol is IFieldSymbol { IsReadOnly: true, IsStatic: false, Type.SpecialType: SpecialType.System_Int32 };

    public static bool IsConstant(ISymbol symbol) =>
        symbol is IFieldSymbol { IsStatic: true } || IsSize(symbol) || symbol.ContainingType?.Name == "Tables";

    /// <summary>
    /// A member's name among all those of a library: its class, then its own, in capitals for a constant.
    /// </summary>
    public static string NameOf(ISymbol symbol)
    {
        string own = symbol.Name switch
        {
            "op_Addition" => "Add",
            "op_Subtraction" => "Subtract",
            "op_Multiply" => "Multiply",
            "op_Division" => "Divide",
            "op_UnaryNegation" => "Negate",
            "op_Implicit" => "Of",
            var name => name,
        };
        string owner = symbol.ContainingType.Name switch
        {
            _ when IsSize(symbol) => "",
            "Special" => "",
            "IntervalMath" => "interval_",
            "Tables" or "Formulas" => "model_",
            var name => Layout.SnakeCase(name) + "_",
        };
        string whole = owner + Layout.SnakeCase(own);
        return IsConstant(symbol) ? whole.ToUpperInvariant() : whole;
    }

    /// <summary>The comments before a node, as plain paragraphs.</summary>
    public static List<string> CommentsOf(SyntaxNode node)
    {
        var lines = node.GetLeadingTrivia()
            .ToFullString()
            .Split('\n')
            .Select(line => line.Trim())
            .Where(line => line.StartsWith("//", StringComparison.Ordinal));
        string text = string.Join('\n', lines.Select(line => line.TrimStart('/').Trim()));
        text = Reference().Replace(text, match => Layout.SnakeCase(match.Groups[1].Value.Split('.')[^1]));
        text = WebUtility.HtmlDecode(Tag().Replace(text, "")).Trim();
        return text.Length == 0
            ? []
            : [.. ParagraphEnd().Split(text).Select(paragraph => paragraph.Replace('\n', ' '))];
    }

    [GeneratedRegex("<(?:see|paramref) \\w+=\"([\\w.]+)\"/>")]
    private static partial Regex Reference();

    [GeneratedRegex("</?(?:summary|c)>")]
    private static partial Regex Tag();

    // A blank line, or the next entry of a list.
    [GeneratedRegex(@"\n\n|\n(?=\w+: )")]
    private static partial Regex ParagraphEnd();
}
