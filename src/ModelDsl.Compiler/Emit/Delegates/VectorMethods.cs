using System.Reflection;
using System.Runtime.Intrinsics;
using ModelDsl.Lowering;
using ModelDsl.Runtime;

namespace ModelDsl.Emit;

/// <summary>The methods that stand for each routine on vectors of one width.</summary>
internal sealed class VectorMethods
{
    private readonly Dictionary<Routine, MethodInfo> methods = [];
    private readonly Type lanes;

    private VectorMethods(
        Type vector,
        Type lanes,
        Delegate broadcast,
        Delegate sqrt,
        Delegate abs,
        Delegate min,
        Delegate max
    )
    {
        (Vector, Broadcast, this.lanes) = (vector, broadcast.Method, lanes);
        (methods[Routine.Sqrt], methods[Routine.Abs], methods[Routine.Min], methods[Routine.Max]) = (
            sqrt.Method,
            abs.Method,
            min.Method,
            max.Method
        );
        MethodInfo Binary(string name) => vector.GetMethod(name, [vector, vector])!;
        (methods[Routine.Add], methods[Routine.Subtract], methods[Routine.Multiply], methods[Routine.Divide]) = (
            Binary("op_Addition"),
            Binary("op_Subtraction"),
            Binary("op_Multiply"),
            Binary("op_Division")
        );
        methods[Routine.Negate] = vector.GetMethod("op_UnaryNegation")!;
    }

    public Type Vector { get; }

    public MethodInfo Broadcast { get; }

    public static VectorMethods Of128() =>
        Of<Vector128<double>, Lanes128>(Vector128.Create, Vector128.Sqrt, Vector128.Abs, Vector128.Min, Vector128.Max);

    public static VectorMethods Of256() =>
        Of<Vector256<double>, Lanes256>(Vector256.Create, Vector256.Sqrt, Vector256.Abs, Vector256.Min, Vector256.Max);

    public static VectorMethods Of512() =>
        Of<Vector512<double>, Lanes512>(Vector512.Create, Vector512.Sqrt, Vector512.Abs, Vector512.Min, Vector512.Max);

    /// <summary>The instruction for a routine, if the processor has one.</summary>
    public MethodInfo? Instruction(Routine routine) => methods.GetValueOrDefault(routine);

    /// <summary>The method that applies a routine to whole arrays, if there is one.</summary>
    public MethodInfo? ArrayMethod(Routine routine) =>
        typeof(LaneMath).GetMethod(routine.Name)?.MakeGenericMethod(lanes);

    private static VectorMethods Of<TVector, TLanes>(
        Func<double, TVector> broadcast,
        Func<TVector, TVector> sqrt,
        Func<TVector, TVector> abs,
        Func<TVector, TVector, TVector> min,
        Func<TVector, TVector, TVector> max
    ) => new(typeof(TVector), typeof(TLanes), broadcast, sqrt, abs, min, max);
}
