using System.Reflection.Emit;
using ModelDsl.Lowering;

namespace ModelDsl.Emit;

/// <summary>
/// Compiles a listing to SIMD code, in phases. The arithmetic of a phase is one fused loop over the columns; between
/// phases, each costly function makes its own pass over an array.
/// </summary>
internal sealed class LaneEmitter : ScalarEmitter
{
    private const short Constants = 1,
        Rows = 2,
        RowCount = 3,
        Columns = 4,
        Count = 5,
        Output = 6,
        Scratch = 7;
    private readonly LaneWidth width;
    private readonly Tape tape;
    private readonly Listing listing;
    private readonly Step[] rowInputs,
        columnInputs;
    private readonly Dictionary<Step, int> phases = [],
        stored = [];
    private readonly LocalBuilder row,
        offset,
        bytes;

    private LaneEmitter(Listing listing, Tape tape, Step[] rowInputs, Step[] columnInputs, LaneWidth width)
        : base(
            listing,
            typeof(void),
            typeof(double*),
            typeof(double*),
            typeof(int),
            typeof(double*),
            typeof(int),
            typeof(double*),
            typeof(double*)
        )
    {
        (this.listing, this.tape, this.rowInputs, this.columnInputs, this.width) = (
            listing,
            tape,
            rowInputs,
            columnInputs,
            width
        );
        (row, offset, bytes) = (
            IL.DeclareLocal(typeof(nint)),
            IL.DeclareLocal(typeof(nint)),
            IL.DeclareLocal(typeof(nint))
        );
        Schedule();
        foreach (var step in listing.Steps)
        {
            foreach (
                var kept in IsCostly(step)
                    ? [.. step.Args, step]
                    : step.Args.Where(arg => phases.ContainsKey(arg) && phases[arg] < phases[step])
            )
            {
                if (!columnInputs.Contains(kept))
                {
                    stored.TryAdd(kept, stored.Count);
                }
            }
        }
    }

    public static GridKernel Compile(Listing listing, Tape tape, Step[] rowInputs, Step[] columnInputs, LaneWidth width)
    {
        var emitter = new LaneEmitter(listing, tape, rowInputs, columnInputs, width);
        emitter.EmitRows();
        return new(emitter.Finish<GridKernel.Body>(), emitter.stored.Count);
    }

    private bool IsCostly(Step step) => width.Methods.Instruction(step.Routine) is null;

    private int Phase(Step step) => phases.GetValueOrDefault(step);

    // A costly step runs as early as it can. Arithmetic waits until it is needed, so that few of its results are stored
    // between phases.
    private void Schedule()
    {
        int last = 0;
        foreach (var step in listing.Steps)
        {
            last = Math.Max(last, phases[step] = step.Args.Max(Phase) + (IsCostly(step) ? 1 : 0));
        }

        var needed = new Dictionary<Step, int>();
        foreach (var step in Enumerable.Reverse(listing.Steps))
        {
            phases[step] = IsCostly(step) ? phases[step] : needed.GetValueOrDefault(step, last);
            foreach (var arg in step.Args)
            {
                needed[arg] = Math.Min(needed.GetValueOrDefault(arg, last), phases[step] - (IsCostly(step) ? 1 : 0));
            }
        }
    }

    private void EmitRows()
    {
        Argument(Count);
        Emit(OpCodes.Ldc_I4_8, OpCodes.Mul);
        IL.Emit(OpCodes.Stloc, bytes);
        Loop(
            row,
            1,
            () => Argument(RowCount),
            () =>
            {
                foreach (
                    var phase in listing
                        .Steps.Concat(stored.Keys)
                        .Concat(listing.Outputs)
                        .Distinct()
                        .GroupBy(Phase)
                        .OrderBy(phase => phase.Key)
                )
                {
                    foreach (var step in phase.Where(step => phases.ContainsKey(step) && IsCostly(step)))
                    {
                        EmitPass(step);
                    }

                    EmitArithmetic([.. phase]);
                }
            }
        );
    }

    private void EmitPass(Step step)
    {
        if (width.Methods.ArrayMethod(step.Routine) is { } method)
        {
            Array.ForEach([.. step.Args, step], ArrayOf);
            IL.Emit(OpCodes.Ldarg, Count);
            Array.ForEach(step.Orders, order => IL.Emit(OpCodes.Ldc_I4, order));
            IL.Emit(OpCodes.Call, method);
            return;
        }

        var result = IL.DeclareLocal(typeof(double));
        Loop(
            offset,
            8,
            () => IL.Emit(OpCodes.Ldloc, bytes),
            () =>
            {
                Compute(step, arg =>
                {
                    Element(arg);
                    IL.Emit(OpCodes.Ldind_R8);
                });
                IL.Emit(OpCodes.Stloc, result);
                Element(step);
                IL.Emit(OpCodes.Ldloc, result);
                IL.Emit(OpCodes.Stind_R8);
            }
        );
    }

    private void EmitArithmetic(Step[] phase)
    {
        var computed = Array.FindAll(phase, step => phases.ContainsKey(step) && !IsCostly(step));
        var kept = Array.FindAll(phase, step =>
            stored.ContainsKey(step) && !(phases.ContainsKey(step) && IsCostly(step))
        );
        var outputs = Array.FindAll(listing.Outputs, output => Phase(output) == Phase(phase[0]));
        var locals = new Dictionary<Step, LocalBuilder>();

        // What is the same in every column is broadcast before the loop.
        foreach (
            var uniform in computed
                .SelectMany(step => step.Args)
                .Concat(kept)
                .Concat(outputs)
                .Distinct()
                .Where(step => !phases.ContainsKey(step) && !columnInputs.Contains(step))
        )
        {
            LoadUniform(uniform);
            IL.Emit(OpCodes.Call, width.Methods.Broadcast);
            IL.Emit(OpCodes.Stloc, locals[uniform] = IL.DeclareLocal(width.Methods.Vector));
        }

        void Load(Step step)
        {
            if (locals.TryGetValue(step, out var local))
            {
                IL.Emit(OpCodes.Ldloc, local);
                return;
            }

            Element(step);
            IL.Emit(OpCodes.Ldobj, width.Methods.Vector);
        }

        void Store(Step step)
        {
            Load(step);
            IL.Emit(OpCodes.Stobj, width.Methods.Vector);
        }

        Loop(
            offset,
            8 * width.Count,
            () => IL.Emit(OpCodes.Ldloc, bytes),
            () =>
            {
                foreach (var step in computed)
                {
                    Array.ForEach(step.Args, Load);
                    IL.Emit(OpCodes.Call, width.Methods.Instruction(step.Routine)!);
                    IL.Emit(OpCodes.Stloc, locals[step] = IL.DeclareLocal(width.Methods.Vector));
                }

                foreach (var step in kept)
                {
                    Element(step);
                    Store(step);
                }

                foreach (var step in outputs)
                {
                    IL.Emit(OpCodes.Ldarg, Output);
                    RowOf(Array.IndexOf(listing.Outputs, step));
                    IL.Emit(OpCodes.Ldloc, bytes);
                    Emit(OpCodes.Mul, OpCodes.Add);
                    IL.Emit(OpCodes.Ldloc, offset);
                    IL.Emit(OpCodes.Add);
                    Store(step);
                }
            }
        );
    }

    private void LoadUniform(Step step)
    {
        if (step.IsLiteral)
        {
            IL.Emit(OpCodes.Ldc_R8, step.Value);
            return;
        }

        IL.Emit(OpCodes.Ldarg, step.Depends == 0 ? Constants : Rows);
        if (step.Depends == 0)
        {
            Whole(tape.Slot(step));
        }
        else
        {
            RowOf(Array.IndexOf(rowInputs, step));
        }

        Emit(OpCodes.Ldc_I4_8, OpCodes.Mul, OpCodes.Add, OpCodes.Ldind_R8);
    }

    // k*rowCount + row
    private void RowOf(int k)
    {
        Whole(k);
        Argument(RowCount);
        IL.Emit(OpCodes.Mul);
        IL.Emit(OpCodes.Ldloc, row);
        IL.Emit(OpCodes.Add);
    }

    private void ArrayOf(Step step)
    {
        IL.Emit(OpCodes.Ldarg, stored.ContainsKey(step) ? Scratch : Columns);
        Whole(stored.TryGetValue(step, out int k) ? k : Array.IndexOf(columnInputs, step));
        IL.Emit(OpCodes.Ldloc, bytes);
        Emit(OpCodes.Mul, OpCodes.Add);
    }

    private void Element(Step step)
    {
        ArrayOf(step);
        IL.Emit(OpCodes.Ldloc, offset);
        IL.Emit(OpCodes.Add);
    }

    // Every count is at least one stride, so the test can come last.
    private void Loop(LocalBuilder counter, int stride, Action loadEnd, Action body)
    {
        var again = IL.DefineLabel();
        Whole(0);
        IL.Emit(OpCodes.Stloc, counter);
        IL.MarkLabel(again);
        body();
        IL.Emit(OpCodes.Ldloc, counter);
        Whole(stride);
        Emit(OpCodes.Add, OpCodes.Dup);
        IL.Emit(OpCodes.Stloc, counter);
        loadEnd();
        IL.Emit(OpCodes.Blt, again);
    }

    private void Whole(int value)
    {
        IL.Emit(OpCodes.Ldc_I4, value);
        IL.Emit(OpCodes.Conv_I);
    }

    private void Argument(short index)
    {
        IL.Emit(OpCodes.Ldarg, index);
        IL.Emit(OpCodes.Conv_I);
    }

    private void Emit(params OpCode[] codes) => Array.ForEach(codes, IL.Emit);
}
