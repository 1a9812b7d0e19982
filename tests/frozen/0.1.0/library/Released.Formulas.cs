// Written by modeldsl compile; change the model rather than this file. Digest 6876092892d4a080
using ModelDsl.Runtime;

public static partial class Released
{
    private static readonly Problem Compiled = new(true, [false, true], 10, Setup, [new(2, Relation.Below)],
    [
        new Formulas0(0, [], [new(0, 3, false, true), new(0, 4, true, false), new(1, 5, false, false), new(1, 6, true, false)], [new(Relation.AtMost, 7)], false),
    ]);

    private static readonly SearchPlan Plan = new(16, [[1.7810616629780058, 2.0]]);

    private static readonly double[] Held = [double.NaN, double.NaN];

    private static readonly string[] Assumptions = ["a in (0, inf)"];

    private static readonly (string? Case, int[] Tiers, Action<double[], double[], double[]> Reports)[] Regions =
    [
        (null, [], Reports0),
    ];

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

    private static double integrand27(ReadOnlySpan<double> outer, double t)
    {
        return Math.Exp(0.1111111111111111 * (t * (t * t)));
    }

    /// <summary>The formulas of the model.</summary>
    private sealed class Formulas0(int region, Condition[] conditions, Bound[] bounds, Constraint[] constraints, bool isFace)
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
            double v27 = Quadrature.Integrate(integrand27, 0.0, T, []);
            double v28 = v14 * v27;
            double v31 = 1.0 / n;
            double v34 = 8.0 * v31 + 3.0;
            double v39 = v14 * v14;
            double v44 = Special.ExpMomentOr(v15, 1.0 + v15 * v16, 1, 1);
            double v45 = T * v44;
            double v49 = v27 * v39;
            double v53 = Math.Exp(0.1111111111111111 * (T * v17));
            double v54 = v14 * v53;
            double v60 = v31 * v31;
            double v65 = v14 * v39;
            double v74 = Special.ExpMomentOr(v15, 1.0 + v15 * v44, 1, 0);
            double v89 = n * (2.0 * (v39 * v53)) - n * (2.0 * (v27 * v65)) - n * (0.3333333333333333 * (T * v53));
            double v97 = k[8] * (v39 * v45) - k[8] * (v18 * v65) - a * (v14 * v74) + (v89 + v65 * -(v31 * 16.0 + 6.0));
            double v101 = v49 - v54 - v60 * (8.0 * v39);
            double v106 = a * v45;
            double v110 = a * v74;
            output[0] = v14 * -v34 - n * v28 - a * (v14 * v18);
            output[1] = a * (v18 * v39) - a * (v14 * v45) + (n * v49 - n * v54 + v34 * v39);
            output[2] = v60 * (v14 * 8.0) - v28;
            output[3] = v97;
            output[4] = v101;
            output[5] = v101;
            output[6] = v31 * v60 * (v14 * -16.0);
            output[7] = n * v106 - 30.0;
            output[8] = n * v110;
            output[9] = v106;
            output[10] = n * (v74 * k[9]);
            output[11] = v110;
            output[12] = v110;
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
            double v27 = Quadrature.Integrate(integrand27, 0.0, T, []);
            double v28 = v14 * v27;
            double v31 = 1.0 / n;
            double v34 = 8.0 * v31 + 3.0;
            double v39 = v14 * v14;
            double v44 = Special.ExpMomentOr(v15, 1.0 + v15 * v16, 1, 1);
            double v45 = T * v44;
            double v49 = v27 * v39;
            double v53 = Math.Exp(0.1111111111111111 * (T * v17));
            double v54 = v14 * v53;
            double v60 = v31 * v31;
            double v65 = v14 * v39;
            double v77 = k[8] * (v39 * v45) - k[8] * (v18 * v65) - a * (v14 * Special.ExpMomentOr(v15, 1.0 + v15 * v44, 1, 0));
            double v89 = n * (2.0 * (v39 * v53)) - n * (2.0 * (v27 * v65)) - n * (0.3333333333333333 * (T * v53));
            double v101 = v49 - v54 - v60 * (8.0 * v39);
            output[0] = v14 * -v34 - n * v28 - a * (v14 * v18);
            output[1] = a * (v18 * v39) - a * (v14 * v45) + (n * v49 - n * v54 + v34 * v39);
            output[2] = v60 * (v14 * 8.0) - v28;
            output[3] = v77 + (v89 + v65 * -(v31 * 16.0 + 6.0));
            output[4] = v101;
            output[5] = v101;
            output[6] = v31 * v60 * (v14 * -16.0);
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
                output[2 * count + i] = v14 * Quadrature.Integrate(integrand27, 0.0, T, []);
                output[3 * count + i] = a * (T * Special.ExpMomentOr(v15, 1.0 + v15 * v16, 1, 1));
            }
        }

        public override void Columns(double[] k, double[] x, int count, double[] output)
        {
            for (int i = 0; i < count; i++)
            {
                double n = x[i];
                output[i] = n;
                output[count + i] = -(8.0 * (1.0 / n) + 3.0);
            }
        }

        public override void Cells(double[] k, double[] rows, int rowCount, double[] columns, int count, double[] output)
        {
            for (int row = 0; row < rowCount; row++)
            {
                double v14 = rows[row];
                double v20 = rows[rowCount + row];
                double v28 = rows[2 * rowCount + row];
                for (int i = 0; i < count; i++)
                {
                    double n = columns[i];
                    double v35 = columns[count + i];
                    output[row * count + i] = v14 * v35 - n * v28 - v20;
                }
            }
        }

        public override void Violations(double[] k, double[] rows, int rowCount, double[] columns, int count, double[] output)
        {
            for (int row = 0; row < rowCount; row++)
            {
                double v106 = rows[3 * rowCount + row];
                for (int i = 0; i < count; i++)
                {
                    double n = columns[i];
                    double v107 = n * v106;
                    output[row * count + i] = (v107 - 30.0) * (1.0 / (Math.Abs(v107) + 30.0));
                }
            }
        }
    }
}
