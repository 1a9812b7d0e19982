// Written by modeldsl compile; change the model rather than this file. Digest eb15ab4097eda827
using ModelDsl.Runtime;

public static partial class Released2
{
    private const int proofBudget = 285734;

    private static readonly Problem Compiled = new(
        true,
        [false, true],
        10,
        Setup,
        [new(2, Relation.Below)],
        [
            new Formulas0(
                0,
                [],
                [new(0, 3, false, true), new(0, 4, true, false), new(1, 5, false, false), new(1, 6, true, false)],
                [new(Relation.AtMost, 7)],
                false
            ),
        ]
    )
    {
        ParameterCount = 2,
        Programs = Program,
    };

    // The quick search, and the parameters between which it was tested.
    private static readonly SearchPlan Plan = new(0, []);
    private static readonly double[] quickLows = [];
    private static readonly double[] quickHighs = [];

    private static readonly double[] Held = [double.NaN, double.NaN];

    private static readonly string[] Assumptions =
    [
        "a in (0, inf)",
    ];

    private static readonly (string? Case, int[] Tiers, Action<double[], double[], double[]> Reports)[] Regions =
    [
        (null, [], Reports0),
    ];

    private static readonly int[] Integrand0 = [2, 0, 3, 1, 5, 976967701, 1483664996, 2, 27, 21, 0, 3, 2, 1, 2, 11, 3,
            0, 4];

    /// <summary>The constants, as a program for intervals.</summary>
    private static readonly IntervalProgram program0 = new(
        [11, 6, 6, 11, 17, 629127786, 276900017, 2, 0, 8, 2, 0, 5, 2, 4, 5, 5, 12, 5, 6, 13, 2, 2, 7, 2, 2, 3, 2, 3, 11,
                5, 8, 9, 10, 14, 15, 16, 5],
        [-1.0, -1.0, 0.0, 0.0, -30.0, -30.0, 2.0, 2.0, 5.0, 5.0, 1.0, 1.0, 9.0, 9.0]
    );

    /// <summary>Ranges of the model, as a program for intervals.</summary>
    private static readonly IntervalProgram program1 = new(
        [9, 0, 42, 5, 56, 1057117045, 1106754544, 2, 0, 18, 0, 0, 21, 9, -1, 27, 4, 159, 2, 10, 11, 2, 1, 12, 21, 1, -1,
                2, 6, 14, 0, 7, 15, 8, 16, 0, 2, 10, 17, 1, 18, 13, 2, 3, 9, 23, 20, 162, 2, 9, 21, 2, 2, 22, 1, 19, 23,
                2, 3, 0, 23, 25, 164, 2, 0, 26, 2, 2, 27, 2, 1, 28, 1, 29, 8, 2, 10, 7, 2, 10, 6, 2, 14, 32, 0, 13, 33,
                0, 23, 31, 0, 34, 35, 8, 36, 0, 2, 1, 7, 21, 1, 2, 2, 11, 39, 21, 9, 2, 2, 21, 41, 2, 2, 42, 2, 1, 43,
                0, 40, 44, 0, 6, 38, 0, 45, 46, 8, 47, 0, 2, 10, 14, 2, 48, 49, 24, 30, 37, 37, 50, 2, 0, 3, 1, 5,
                976967701, 1483664996, 2, 27, 21, 0, 3, 2, 1, 2, 11, 3, 0, 4, 0, 140, 5, 1, 2, 1, 1],
        [0.0, 0.0, 0.11111111111111108, 0.11111111111111113, 8.0, 8.0, 3.0, 3.0, 30.0, 30.0]
    );

    /// <summary>Values of the model, as a program for intervals.</summary>
    private static readonly IntervalProgram program2 = new(
        [9, 0, 20, 2, 34, 1000296096, 711237639, 2, 0, 27, 4, 90, 21, 1, -1, 2, 6, 10, 0, 7, 11, 8, 12, 0, 2, 3, 0, 23,
                14, 93, 2, 0, 15, 2, 2, 16, 2, 1, 17, 1, 18, 8, 21, 0, -1, 2, 9, 20, 2, 1, 21, 2, 13, 20, 1, 23, 22, 23,
                14, 95, 2, 0, 25, 2, 2, 26, 1, 24, 27, 28, 19, 2, 0, 3, 1, 5, 976967701, 1483664996, 2, 27, 21, 0, 3, 2,
                1, 2, 11, 3, 0, 4, 0, 71, 5, 1, 1, 1, 2],
        [0.0, 0.0, 0.11111111111111108, 0.11111111111111113, 8.0, 8.0, 3.0, 3.0, 30.0, 30.0]
    );

    /// <summary>Slopes of the model, as a program for intervals.</summary>
    private static readonly IntervalProgram program3 = new(
        [9, 1, 49, 6, 63, 869662469, 1830832737, 2, 0, 2, 2, 3, 27, 4, 181, 21, 1, -1, 2, 6, 11, 0, 7, 12, 8, 13, 0, 2,
                3, 0, 23, 15, 184, 2, 0, 16, 2, 2, 17, 2, 1, 18, 1, 19, 8, 21, 0, -1, 2, 10, 21, 2, 1, 22, 2, 14, 21, 1,
                24, 23, 23, 15, 186, 2, 0, 26, 2, 2, 27, 1, 25, 28, 21, 0, -2, 2, 10, 30, 2, 1, 31, 21, 0, 3, 2, 5, 33,
                11, 34, 0, 2, 21, 35, 2, 1, 36, 1, 32, 37, 2, 13, 30, 0, 38, 39, 2, 2, 26, 23, 15, 188, 2, 0, 42, 2, 9,
                43, 0, 41, 44, 1, 40, 45, 21, 1, -2, 2, 6, 21, 2, 47, 48, 1, 49, 22, 2, 2, 16, 2, 1, 51, 23, 15, 190, 2,
                0, 53, 2, 9, 54, 2, 1, 55, 0, 52, 56, 29, 46, 50, 20, 57, 18, 2, 0, 3, 1, 5, 976967701, 1483664996, 2,
                27, 21, 0, 3, 2, 1, 2, 11, 3, 0, 4, 0, 162, 5, 1, 1, 1, 2, 2, 2, 2, 1],
        [0.0, 0.0, 0.11111111111111108, 0.11111111111111113, 8.0, 8.0, 3.0, 3.0, 30.0, 30.0]
    );

    /// <summary>Size of the model, as a program for intervals.</summary>
    private static readonly IntervalProgram program4 = new(
        [8, 0, 15, 1, 28, 321587952, 1361877353, 2, 0, 27, 4, 74, 21, 1, -1, 2, 6, 9, 2, 3, 0, 21, 0, -1, 23, 11, 77, 2,
                1, 8, 21, 0, 2, 2, 13, 15, 2, 2, 16, 0, 7, 17, 0, 10, 18, 0, 14, 19, 2, 12, 20, 10, 21, 0, 22, 2, 0, 3,
                1, 5, 976967701, 1483664996, 2, 27, 21, 0, 3, 2, 1, 2, 11, 3, 0, 4, 0, 55, 5, 1, 2],
        [0.0, 0.0, 0.11111111111111108, 0.11111111111111113, 8.0, 8.0, 3.0, 3.0]
    );

    private static readonly IntervalProgram[] programs = [program0, program1, program2, program3, program4];

    private static IntervalProgram Program(int index) => programs[index];

    // What depends on the parameters alone.
    private static void Setup(double[] k)
    {
    double a = k[0];
    double k_ = k[1];
    k[2] = -a;
    k[3] = 0.0;
    k[4] = 5.0;
    k[5] = 1.0;
    k[6] = 9.0;
    k[7] = Math.Max(-30.0, Math.Max(0.0, Math.Max(a, -1.0)));
    k[8] = a * 2.0;
    k[9] = a * k_;
    }

    private static void Reports0(double[] k, double[] x, double[] output)
    {
    double a = k[0];
    double k_ = k[1];
    double T = x[0];
    output[0] = a * (T * Special.ExpMoment(k_ * T, 1, 1));
    }

    /// <summary>The formulas of the model.</summary>
    private sealed class Formulas0(int region, Condition[] conditions, Bound[] bounds, Constraint[] constraints,
            bool isFace)
        : Piece(region, conditions, bounds, constraints, 4, isFace)
    {
        public override void Derivatives(double[] k, double[] x, double[] output)
        {
    double a = k[0];
    double k_ = k[1];
    double T = x[0];
    double n = x[1];
    double v14 = 1.0 / T;
    double v15 = k_ * T;
    double v16 = Special.ExpMoment(v15, 1, 2);
    double v17 = T * T;
    double v18 = v16 * v17;
    double v27 = Quadrature.OfProgram(Integrand0, 0.0, T, 0.1111111111111111);
    double v28 = v14 * v27;
    double v31 = 1.0 / n;
    double v33 = 3.0 + 8.0 * v31;
    double v38 = v14 * v14;
    double v43 = Special.ExpMomentOr(v15, 1.0 + v15 * v16, 1, 1);
    double v44 = T * v43;
    double v48 = v27 * v38;
    double v52 = Math.Exp(0.1111111111111111 * (T * v17));
    double v53 = v14 * v52;
    double v59 = v31 * v31;
    double v64 = v14 * v38;
    double v73 = Special.ExpMomentOr(v15, 1.0 + v15 * v43, 1, 0);
    double v88 = n * (2.0 * (v38 * v52)) - n * (2.0 * (v27 * v64)) - n * (0.3333333333333333 * (T * v52));
    double v96 = k[8] * (v38 * v44) - k[8] * (v18 * v64) - a * (v14 * v73) + (v88 + v64 * -(v31 * 16.0 + 6.0));
    double v100 = v48 - v53 - v59 * (8.0 * v38);
    double v105 = a * v44;
    double v109 = a * v73;
    output[0] = v14 * -v33 - n * v28 - a * (v14 * v18);
    output[1] = a * (v18 * v38) - a * (v14 * v44) + (n * v48 - n * v53 + v33 * v38);
    output[2] = v59 * (v14 * 8.0) - v28;
    output[3] = v96;
    output[4] = v100;
    output[5] = v100;
    output[6] = v31 * v59 * (v14 * -16.0);
    output[7] = n * v105 - 30.0;
    output[8] = n * v109;
    output[9] = v105;
    output[10] = n * (v73 * k[9]);
    output[11] = v109;
    output[12] = v109;
    output[13] = 0.0;
        }

        public override void Objective(double[] k, double[] x, double[] output)
        {
    double a = k[0];
    double k_ = k[1];
    double T = x[0];
    double n = x[1];
    double v14 = 1.0 / T;
    double v15 = k_ * T;
    double v16 = Special.ExpMoment(v15, 1, 2);
    double v17 = T * T;
    double v18 = v16 * v17;
    double v27 = Quadrature.OfProgram(Integrand0, 0.0, T, 0.1111111111111111);
    double v28 = v14 * v27;
    double v31 = 1.0 / n;
    double v33 = 3.0 + 8.0 * v31;
    double v38 = v14 * v14;
    double v43 = Special.ExpMomentOr(v15, 1.0 + v15 * v16, 1, 1);
    double v44 = T * v43;
    double v48 = v27 * v38;
    double v52 = Math.Exp(0.1111111111111111 * (T * v17));
    double v53 = v14 * v52;
    double v59 = v31 * v31;
    double v64 = v14 * v38;
    double v76 = k[8] * (v38 * v44) - k[8] * (v18 * v64) - a * (v14 * Special.ExpMomentOr(v15, 1.0 + v15 * v43, 1, 0));
    double v88 = n * (2.0 * (v38 * v52)) - n * (2.0 * (v27 * v64)) - n * (0.3333333333333333 * (T * v52));
    double v100 = v48 - v53 - v59 * (8.0 * v38);
    output[0] = v14 * -v33 - n * v28 - a * (v14 * v18);
    output[1] = a * (v18 * v38) - a * (v14 * v44) + (n * v48 - n * v53 + v33 * v38);
    output[2] = v59 * (v14 * 8.0) - v28;
    output[3] = v76 + (v88 + v64 * -(v31 * 16.0 + 6.0));
    output[4] = v100;
    output[5] = v100;
    output[6] = v31 * v59 * (v14 * -16.0);
        }

        public override void Rows(double[] k, double[] x, int count, double[] output)
        {
    double a = k[0];
    double k_ = k[1];
    for (int i = 0; i < count; i++)
    {
        double T = x[i];
        double v14 = 1.0 / T;
        double v15 = k_ * T;
        double v16 = Special.ExpMoment(v15, 1, 2);
        output[i] = v14;
        output[count + i] = a * (v14 * (v16 * (T * T)));
        output[2 * count + i] = v14 * Quadrature.OfProgram(Integrand0, 0.0, T, 0.1111111111111111);
        output[3 * count + i] = a * (T * Special.ExpMomentOr(v15, 1.0 + v15 * v16, 1, 1));
    }
        }

        public override void Columns(double[] k, double[] x, int count, double[] output)
        {
    for (int i = 0; i < count; i++)
    {
        double n = x[i];
        output[i] = n;
        output[count + i] = -(3.0 + 8.0 * (1.0 / n));
    }
        }

        public override void Cells(double[] k, double[] rows, int rowCount, double[] columns, int count,
                double[] output)
        {
            for (int row = 0; row < rowCount; row++)
            {
        double v14 = rows[row];
        double v20 = rows[rowCount + row];
        double v28 = rows[2 * rowCount + row];
                for (int i = 0; i < count; i++)
                {
            double n = columns[i];
            double v34 = columns[count + i];
                    output[row * count + i] = v14 * v34 - n * v28 - v20;
                }
            }
        }

        public override void Violations(double[] k, double[] rows, int rowCount, double[] columns, int count,
                double[] output)
        {
            for (int row = 0; row < rowCount; row++)
            {
        double v105 = rows[3 * rowCount + row];
                for (int i = 0; i < count; i++)
                {
            double n = columns[i];
            double v106 = n * v105;
                    output[row * count + i] = (v106 - 30.0) * (1.0 / (Math.Abs(v106) + 30.0));
                }
            }
        }
    }
}
