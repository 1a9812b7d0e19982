using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ModelDsl.Emit;

namespace ModelDsl.Translator;

/// <summary>Expressions. The source's brackets are kept, since all the languages rank their operators alike.</summary>
internal abstract partial class Dialect
{
    // Not every language lets a variable hide a function.
    private HashSet<string> FunctionNames =>
        field ??= [
            .. core
                .Trees.SelectMany(tree => tree.GetRoot().DescendantNodes().OfType<MethodDeclarationSyntax>())
                .Select(method => NameOf(core.Symbol(method))),
        ];

    protected abstract string Infinity { get; }
    protected abstract string NotANumber { get; }

    /// <summary>What a function that reads the state takes first; <see langword="null"/> if it needs nothing.</summary>
    protected virtual string? State => "s";

    protected abstract string Field(string name);

    protected abstract string Truth(bool value);

    /// <summary>An operator between two numbers or truths, or <c>!</c>.</summary>
    protected virtual string Sign(string sign) => sign;

    protected virtual string Conditional(string condition, string then, string otherwise) =>
        $"{condition} ? {then} : {otherwise}";

    /// <summary>
    /// A quotient or a remainder, if the language does not write it as C# does. Whole numbers are never negative in
    /// one.
    /// </summary>
    protected abstract string? Division(string top, string sign, string bottom, Kind kind, bool mayBeZero);

    protected abstract string Cast(string value, Kind kind);

    protected abstract string Element(string array, string index, Kind kind);

    protected abstract string Pair(string low, string high);

    /// <summary>
    /// The lower or upper end of an interval, which is <paramref name="isStored"/> if it is a variable or an element.
    /// </summary>
    protected abstract string End(string interval, bool isLow, bool isStored);

    /// <summary>
    /// The name of a function of Math, double or Platform; <see langword="null"/> if the language has none.
    /// </summary>
    protected abstract string? Builtin(string name, Kind kind);

    private Kind KindOf(ExpressionSyntax value) =>
        Core.KindOf(Core.ElementOf(core.TypeOf(value)) ?? core.TypeOf(value), value);

    private string Local(string name) =>
        Layout.SnakeCase(name) is var own && (IsReserved(own) || FunctionNames.Contains(own)) ? own + "_" : own;

    private string Literal(object value, Kind kind)
    {
        if (value is bool truth)
        {
            return Truth(truth);
        }

        double number = Convert.ToDouble(value, CultureInfo.InvariantCulture);
        string text = number.ToString("R", CultureInfo.InvariantCulture).Replace('E', 'e').Replace("e+", "e");
        return double.IsNaN(number) ? NotANumber
            : double.IsInfinity(number) ? (number < 0 ? "-" : "") + Infinity
            : kind == Kind.Int || text.AsSpan().ContainsAny('.', 'e') ? text
            : text + ".0";
    }

    /// <summary>An expression, converted to the kind that its place needs.</summary>
    private string Value(ExpressionSyntax value, Kind wanted)
    {
        var own = KindOf(value);
        bool isLiteral =
            value is LiteralExpressionSyntax or PrefixUnaryExpressionSyntax { Operand: LiteralExpressionSyntax };
        if (wanted == Kind.Interval && own != Kind.Interval)
        {
            string number = Value(value is ParenthesizedExpressionSyntax group ? group.Expression : value, Kind.Double);
            return isLiteral || value is IdentifierNameSyntax
                ? Pair(number, number)
                : $"{Global("interval_of")}({number})";
        }

        return isLiteral && wanted == Kind.Double ? Literal(core.Constant(value)!, wanted) : Text(value);
    }

    private string Text(ExpressionSyntax value) =>
        value switch
        {
            LiteralExpressionSyntax => Literal(
                core.Constant(value) ?? throw new OutsideSubsetException(value, "the subset has no such value"),
                KindOf(value)
            ),
            ThisExpressionSyntax when KindOf(value) == Kind.Interval => "self",
            ParenthesizedExpressionSyntax group => KindOf(group) == Kind.Interval
                ? Text(group.Expression)
                : $"({Text(group.Expression)})",
            IdentifierNameSyntax => Member(value, null),
            MemberAccessExpressionSyntax access => Member(value, access.Expression),
            ElementAccessExpressionSyntax { ArgumentList.Arguments: [var index] } element => Element(
                Text(element.Expression),
                Value(index.Expression, Kind.Int),
                KindOf(value)
            ),
            InvocationExpressionSyntax call => Call(call),
            BaseObjectCreationExpressionSyntax { ArgumentList.Arguments: [var low, var high] }
                when KindOf(value) == Kind.Interval => Pair(
                Value(low.Expression, Kind.Double),
                Value(high.Expression, Kind.Double)
            ),
            CastExpressionSyntax cast => Converted(cast.Expression, KindOf(cast)),
            PrefixUnaryExpressionSyntax { OperatorToken.Text: "-" } minus when KindOf(value) == Kind.Interval => Apply(
                core.Symbol(minus),
                [Text(minus.Operand)]
            ),
            PrefixUnaryExpressionSyntax { OperatorToken.Text: "-" } minus => "-" + Text(minus.Operand),
            PrefixUnaryExpressionSyntax { OperatorToken.Text: "!" } not
                when not.Parent is not BinaryExpressionSyntax { OperatorToken.Text: "==" or "!=" } => Sign("!")
                + Text(not.Operand),
            BinaryExpressionSyntax binary => Binary(
                binary,
                binary.Left,
                binary.OperatorToken.Text,
                binary.Right,
                needsBrackets: false
            ),
            ConditionalExpressionSyntax => throw new OutsideSubsetException(
                value,
                "MATLAB can choose only the whole value of a statement"
            ),
            _ => throw new OutsideSubsetException(value, "the subset has no such expression"),
        };

    private string Converted(ExpressionSyntax value, Kind kind) =>
        kind == Kind.Interval || kind == KindOf(value)
            ? Value(value, kind)
            : Cast(Text(value is ParenthesizedExpressionSyntax group ? group.Expression : value), kind);

    private string Binary(
        SyntaxNode whole,
        ExpressionSyntax left,
        string sign,
        ExpressionSyntax right,
        bool needsBrackets
    )
    {
        var kind = (Kind)Math.Max((int)KindOf(left), (int)KindOf(right));
        bool isArithmetic = sign is "+" or "-" or "*" or "/";
        if (
            !isArithmetic
            && (
                kind == Kind.Interval
                || (
                    sign == "%"
                        ? kind != Kind.Int
                        : sign is not ("<" or "<=" or ">" or ">=" or "==" or "!=" or "&&" or "||")
                )
            )
        )
        {
            throw new OutsideSubsetException(whole, $"the subset has no {sign} here");
        }

        if (kind == Kind.Interval)
        {
            return Apply(core.Symbol(whole), [Value(left, kind), Value(right, kind)]);
        }

        string first = Text(left);
        string second = needsBrackets ? $"({Text(right)})" : Text(right);
        bool mayBeZero = KindOf(right) == Kind.Double && core.Constant(right) is null;
        return (sign is "/" or "%" ? Division(first, sign, second, kind, mayBeZero) : null)
            ?? $"{first} {Sign(sign)} {second}";
    }

    private string Member(ExpressionSyntax whole, ExpressionSyntax? receiver)
    {
        var symbol = core.Symbol(whole);
        string owner = symbol.ContainingType?.Name ?? "";
        if (
            symbol
            is ILocalSymbol
                or IParameterSymbol { ContainingSymbol: not IMethodSymbol { MethodKind: MethodKind.Constructor } }
        )
        {
            return Local(symbol.Name);
        }

        if (owner == "Interval" && symbol.Name is "Low" or "High")
        {
            return End(receiver is null ? "self" : Text(receiver), symbol.Name == "Low", IsStored(receiver));
        }

        if (symbol is IFieldSymbol { HasConstantValue: true } constant && owner is "Double" or "Math")
        {
            return Literal(constant.ConstantValue, Kind.Double);
        }

        if (owner != "Tables" && (!core.IsTranslated(symbol) || symbol is not (IFieldSymbol or IPropertySymbol)))
        {
            throw new OutsideSubsetException(whole, "this is not part of the solver");
        }

        return IsComputed(symbol) ? Apply(symbol, Receiver(symbol, receiver))
            : Core.IsConstant(symbol) ? NameOf(symbol)
            : Field(Core.NameOf(symbol));
    }

    private static bool IsComputed(ISymbol symbol) =>
        symbol.DeclaringSyntaxReferences.Any(place =>
            place.GetSyntax() is PropertyDeclarationSyntax { ExpressionBody: not null }
        );

    private bool IsStored(ExpressionSyntax? value) =>
        value is null or ElementAccessExpressionSyntax
        || (value is IdentifierNameSyntax or MemberAccessExpressionSyntax && !IsComputed(core.Symbol(value)));

    private List<string> Receiver(ISymbol member, ExpressionSyntax? receiver) =>
        member.IsStatic ? []
        : member.ContainingType.IsValueType ? [receiver is null ? "self" : Value(receiver, Kind.Interval)]
        : State is null ? []
        : [State];

    private string Apply(ISymbol function, List<string> arguments) =>
        $"{NameOf(function)}({string.Join(", ", arguments)})";

    private string Call(InvocationExpressionSyntax call)
    {
        var method = (IMethodSymbol)core.Symbol(call);
        string owner = method.ContainingType.Name;
        if (
            call.ArgumentList.Arguments.Any(argument =>
                argument.NameColon is not null || argument.RefKindKeyword.Text.Length > 0
            )
        )
        {
            throw new OutsideSubsetException(call, "arguments are plain and in order");
        }

        Kind KindOfParameter(IParameterSymbol parameter) =>
            Core.KindOf(Core.ElementOf(parameter.Type) ?? parameter.Type, call);
        var arguments = method
            .Parameters.Zip(call.ArgumentList.Arguments, (parameter, argument) =>
                Value(argument.Expression, KindOfParameter(parameter))
            )
            .ToList();
        if (
            core.IsTranslated(method)
            || owner == "Formulas"
            || (HasVectors && method.Name.EndsWith("ByVectors", StringComparison.Ordinal))
        )
        {
            return Apply(
                method,
                [.. Receiver(method, (call.Expression as MemberAccessExpressionSyntax)?.Expression), .. arguments]
            );
        }

        string? builtin = owner is "Math" or "Double" or "Platform"
            ? Builtin(method.Name, KindOfParameter(method.Parameters[0]))
            : null;
        return $"{builtin ?? throw new OutsideSubsetException(call, "not every target has this function")}("
            + $"{string.Join(", ", arguments)})";
    }
}
