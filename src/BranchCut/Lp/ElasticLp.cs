namespace BranchCut;

/// <summary>
/// The last resort for a proof of infeasibility: minimize the rows' total violation in an LP of its own. That LP always has an
/// optimum, and where the optimum is positive its duals are a Farkas ray.
/// </summary>
internal static class ElasticLp
{
    public static bool TryFindRay(ILpSolver solver, LpMatrix matrix, Domain domain, Span<double> ray)
    {
        var columns = new SparseBatch();
        for (var j = 0; j < matrix.ColumnCount; j++)
        {
            columns.Begin(domain.Lower[j], domain.Upper[j]);
        }

        var rows = new SparseBatch();
        foreach (var row in matrix.Rows)
        {
            rows.Begin(row.Source.Lower * row.Scale, row.Source.Upper * row.Scale);
            for (var k = 0; k < row.Indices.Length; k++)
            {
                rows.Add(row.Indices[k], row.Coefficients[k] * row.Scale);
            }

            foreach (var direction in (ReadOnlySpan<double>)[1, -1])
            {
                rows.Add(columns.Count, direction);
                columns.Begin(0, double.PositiveInfinity, cost: 1);
            }
        }

        solver.AddColumns(columns);
        solver.AddRows(rows);
        if (solver.Solve(LpMethod.FromScratch, double.PositiveInfinity, int.MaxValue) != LpStatus.Optimal)
        {
            return false;
        }

        solver.GetSolution(new double[columns.Count], ray);
        return true;
    }
}
