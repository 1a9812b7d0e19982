using System.Reflection;
using System.Runtime.Intrinsics;
using ModelDsl.Lowering;
using ModelDsl.Runtime;

namespace ModelDsl.Emit;

/// <summary>The widest vector of doubles that the machine works on, and the methods that stand for each routine on it.</summary>
internal sealed class LaneWidth
{
    private readonly Dictionary<Routine, MethodInfo> methods = [];
    private readonly Type lanes;

    private LaneWidth(int count, Type vector, Type lanes, Delegate broadcast, Delegate sqrt, Delegate abs, Delegate min, Delegate max)
    {
        (Count, Vector, Broadcast, this.lanes) = (count, vector, broadcast.Method, lanes);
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

    public static LaneWidth Widest { get; } =
        Vector512.IsHardwareAccelerated ? Of512()
        : Vector256.IsHardwareAccelerated ? Of256()
        : Of128();

    public int Count { get; }

    public Type Vector { get; }

    public MethodInfo Broadcast { get; }

    public static LaneWidth Of128() =>
        Of<Vector128<double>, Lanes128>(2, Vector128.Create, Vector128.Sqrt, Vector128.Abs, Vector128.Min, Vector128.Max);

    public static LaneWidth Of256() =>
        Of<Vector256<double>, Lanes256>(4, Vector256.Create, Vector256.Sqrt, Vector256.Abs, Vector256.Min, Vector256.Max);

    public static LaneWidth Of512() =>
        Of<Vector512<double>, Lanes512>(8, Vector512.Create, Vector512.Sqrt, Vector512.Abs, Vector512.Min, Vector512.Max);

    /// <summary>The instruction for a routine, if the processor has one.</summary>
    public MethodInfo? Instruction(Routine routine) => methods.GetValueOrDefault(routine);

    /// <summary>The method that applies a routine to whole arrays, if there is one.</summary>
    public MethodInfo? ArrayMethod(Routine routine) => typeof(LaneMath).GetMethod(routine.Name)?.MakeGenericMethod(lanes);

    private static LaneWidth Of<TVector, TLanes>(
        int count,
        Func<double, TVector> broadcast,
        Func<TVector, TVector> sqrt,
        Func<TVector, TVector> abs,
        Func<TVector, TVector, TVector> min,
        Func<TVector, TVector, TVector> max
    ) => new(count, typeof(TVector), typeof(TLanes), broadcast, sqrt, abs, min, max);
}
