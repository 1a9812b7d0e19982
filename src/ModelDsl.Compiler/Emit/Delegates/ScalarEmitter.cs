using System.Reflection;
using System.Reflection.Emit;
using ModelDsl.Lowering;
using ModelDsl.Runtime;

namespace ModelDsl.Emit;

/// <summary>
/// Compiles a listing to a method on doubles. It writes IL itself, since expression trees take ten times as long to
/// start.
/// </summary>
internal class ScalarEmitter
{
    private static readonly ConstructorInfo SpanOverMemory = typeof(ReadOnlySpan<double>).GetConstructor([
        typeof(void*),
        typeof(int),
    ])!;
    private readonly DynamicMethod method;

    // The method is bound to this list, which holds the programs of its integrands.
    private readonly List<int[]> integrands = [];
    private readonly LocalBuilder? buffer;

    protected ScalarEmitter(Listing listing, Type result, params Type[] parameters)
    {
        method = new DynamicMethod(
            "kernel",
            result,
            [typeof(List<int[]>), .. parameters],
            typeof(ScalarEmitter).Module,
            skipVisibility: true
        )
        {
            InitLocals = false,
        };
        IL = method.GetILGenerator();
        if (
            listing.Steps.Aggregate(0, (most, step) => TakesSpan(step) ? Math.Max(most, step.Args.Length) : most)
            is > 0
                and var longest
        )
        {
            IL.Emit(OpCodes.Ldc_I4, 8 * longest);
            IL.Emit(OpCodes.Localloc);
            IL.Emit(OpCodes.Stloc, buffer = IL.DeclareLocal(typeof(double*)));
        }
    }

    protected ILGenerator IL { get; }

    public static PointKernel Compile(Listing listing, Tape tape)
    {
        var emitter = new ScalarEmitter(listing, typeof(void), typeof(double[]), typeof(double[]), typeof(double[]));
        var il = emitter.IL;
        var load = emitter.Run(listing, input =>
        {
            il.Emit(input.Routine == Routine.Decision ? OpCodes.Ldarg_2 : OpCodes.Ldarg_1);
            il.Emit(OpCodes.Ldc_I4, input.Routine == Routine.Decision ? input.Orders[0] : tape.Slot(input));
            il.Emit(OpCodes.Ldelem_R8);
        });

        // From the last, so that one check of the length covers all.
        for (int k = listing.Outputs.Length - 1; k >= 0; k--)
        {
            il.Emit(OpCodes.Ldarg_3);
            il.Emit(OpCodes.Ldc_I4, k);
            load(listing.Outputs[k]);
            il.Emit(OpCodes.Stelem_R8);
        }

        return emitter.Finish<PointKernel>();
    }

    protected T Finish<T>()
        where T : Delegate
    {
        IL.Emit(OpCodes.Ret);
        return method.CreateDelegate<T>(integrands);
    }

    /// <summary>Leaves a step's value on the stack, given a way to put each of its arguments there.</summary>
    protected void Compute(Step step, Action<Step> load)
    {
        if (TakesSpan(step))
        {
            CallWithSpan(step, load);
            return;
        }

        Array.ForEach(step.Args, load);
        Array.ForEach(step.Orders, order => IL.Emit(OpCodes.Ldc_I4, order));
        if (step.Routine.Owner is null)
        {
            IL.Emit(
                step.Routine.Name switch
                {
                    "+" => OpCodes.Add,
                    "-" => OpCodes.Sub,
                    "*" => OpCodes.Mul,
                    "/" => OpCodes.Div,
                    _ => OpCodes.Neg,
                }
            );
        }
        else
        {
            IL.Emit(OpCodes.Call, step.Routine.Method);
        }
    }

    private static bool TakesSpan(Step step) =>
        step.Routine == Routine.ExpDifference || step.Routine == Routine.Integrate;

    // Works out every step into a local, and returns the way to load any of them. Inputs are read where they are used,
    // which spares registers.
    private Action<Step> Run(Listing listing, Action<Step> loadInput)
    {
        var locals = new Dictionary<Step, LocalBuilder>();
        void Load(Step step)
        {
            if (step.IsLiteral)
            {
                IL.Emit(OpCodes.Ldc_R8, step.Value);
            }
            else if (locals.TryGetValue(step, out var local))
            {
                IL.Emit(OpCodes.Ldloc, local);
            }
            else
            {
                loadInput(step);
            }
        }

        foreach (var step in listing.CallsFirst())
        {
            if (step.Routine == Routine.ExpMoment && step.Orders is [1, <= Special.MostSeriesOrder])
            {
                Series(step, Load);
            }
            else
            {
                Compute(step, Load);
            }

            IL.Emit(OpCodes.Stloc, locals[step] = IL.DeclareLocal(typeof(double)));
        }

        return Load;
    }

    // A small rate is the usual case, and its series in line is much quicker than a call.
    private void Series(Step step, Action<Step> load)
    {
        var (far, done) = (IL.DefineLabel(), IL.DefineLabel());
        void Terms(int first, int count)
        {
            if (count == 1)
            {
                IL.Emit(OpCodes.Ldc_R8, Special.InverseFactorials[step.Orders[1] + first]);
                return;
            }

            Terms(first, count / 2);
            Terms(first + count / 2, count / 2);
            Power(count / 2);
            IL.Emit(OpCodes.Mul);
            IL.Emit(OpCodes.Add);
        }

        void Power(int n)
        {
            load(step.Args[0]);
            for (; n > 1; n /= 2)
            {
                IL.Emit(OpCodes.Dup);
                IL.Emit(OpCodes.Mul);
            }
        }

        Power(2);
        IL.Emit(OpCodes.Ldc_R8, Special.ShortSeriesReach * Special.ShortSeriesReach);
        IL.Emit(OpCodes.Bge_Un, far);
        Terms(0, 8);
        IL.Emit(OpCodes.Br, done);
        IL.MarkLabel(far);
        Compute(step, load);
        IL.MarkLabel(done);
    }

    private void CallWithSpan(Step step, Action<Step> load)
    {
        int plain = step.Body is null ? 0 : 2;
        for (int i = plain; i < step.Args.Length; i++)
        {
            IL.Emit(OpCodes.Ldloc, buffer!);
            IL.Emit(OpCodes.Ldc_I4, 8 * (i - plain));
            IL.Emit(OpCodes.Add);
            load(step.Args[i]);
            IL.Emit(OpCodes.Stind_R8);
        }

        if (step.Body is not null)
        {
            IL.Emit(OpCodes.Ldarg_0);
            IL.Emit(OpCodes.Ldc_I4, integrands.Count);
            IL.Emit(OpCodes.Call, typeof(List<int[]>).GetMethod("get_Item")!);
            integrands.Add(step.Orders);
        }

        Array.ForEach(step.Args[..plain], load);
        IL.Emit(OpCodes.Ldloc, buffer!);
        IL.Emit(OpCodes.Ldc_I4, step.Args.Length - plain);
        IL.Emit(OpCodes.Newobj, SpanOverMemory);
        IL.Emit(OpCodes.Call, step.Routine.Method);
    }
}
