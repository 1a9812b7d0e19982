namespace ModelDsl.Symbolic;

/// <summary>Determinants of small matrices of formulas.</summary>
internal static class Minors
{
    /// <summary>The determinant of the first rows and columns, by Laplace's expansion.</summary>
    public static Expr Leading(Expr[][] matrix, int size) => Of(matrix, 0, [.. Enumerable.Range(0, size)]);

    private static Expr Of(Expr[][] matrix, int row, int[] columns) =>
        columns is [var only]
            ? matrix[row][only]
            : matrix[row]
                [0]
                .Algebra.Sum(
                    columns.Select(
                        (column, k) =>
                            matrix[row][column]
                            * Of(matrix, row + 1, [.. columns[..k], .. columns[(k + 1)..]])
                            * (k % 2 == 0 ? 1 : -1)
                    )
                );
}
