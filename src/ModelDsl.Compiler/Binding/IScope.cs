using ModelDsl.Grammar;
using ModelDsl.Symbolic;

namespace ModelDsl.Binding;

/// <summary>The names that a formula can use.</summary>
internal interface IScope
{
    BoundModel Model { get; }

    IEnumerable<Statement> Visible { get; }

    /// <summary>The meaning of a declared name; <see langword="null"/> if there is none.</summary>
    Value? Resolve(string name, Location? at);

    /// <summary>
    /// Binds a call of a function that only this kind of scope has; <see langword="null"/> if it is no such call.
    /// </summary>
    Expr? Extension(CallSyntax call, ExpressionBinder binder);
}
