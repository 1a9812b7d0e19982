using System.Runtime.Intrinsics;
using ModelDsl.Lowering;
using ModelDsl.Runtime;

namespace ModelDsl.Emit;

/// <summary>A width of vectors of doubles.</summary>
internal sealed unsafe class LaneWidth(int count, LaneWidth.Pass tryPass, Func<VectorMethods> findMethods)
{
    /// <summary>
    /// Applies a step to whole arrays of its first and last arguments, if <see cref="LaneMath"/> has its routine.
    /// </summary>
    public delegate bool Pass(Step step, double* first, double* last, double* result, int count);

    public static LaneWidth Widest { get; } =
        Vector512.IsHardwareAccelerated ? Of512()
        : Vector256.IsHardwareAccelerated ? Of256()
        : Of128();

    public int Count => count;

    public Pass TryPass => tryPass;

    /// <summary>Found on first use, since reflection is slow to start and an interpreter needs none.</summary>
    public VectorMethods Methods => field ??= findMethods();

    public static LaneWidth Of128() => new(2, PassOf<Lanes128>, VectorMethods.Of128);

    public static LaneWidth Of256() => new(4, PassOf<Lanes256>, VectorMethods.Of256);

    public static LaneWidth Of512() => new(8, PassOf<Lanes512>, VectorMethods.Of512);

    private static bool PassOf<T>(Step step, double* first, double* last, double* result, int count)
        where T : unmanaged, ILanes<T>
    {
        switch (step.Routine.Name)
        {
            case nameof(LaneMath.Exp):
                LaneMath.Exp<T>(first, result, count);
                return true;
            case nameof(LaneMath.Log):
                LaneMath.Log<T>(first, result, count);
                return true;
            case nameof(LaneMath.Pow):
                LaneMath.Pow<T>(first, last, result, count);
                return true;
            case nameof(LaneMath.ExpMoment):
                LaneMath.ExpMoment<T>(first, result, count, step.Orders[0], step.Orders[1]);
                return true;
            case nameof(LaneMath.ExpMomentOr):
                LaneMath.ExpMomentOr<T>(first, last, result, count, step.Orders[0], step.Orders[1]);
                return true;
            default:
                return false;
        }
    }
}
