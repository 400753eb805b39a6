namespace BranchCut.Tests;

public enum LpFault
{
    Failure,
    FalseInfeasibility,
    FalseCutoff,
    FalseUnboundedness,
    WrongDuals,
    HugeDuals,
    NotANumber,
    WrongValues,
    WrongTableau,
    NoRays,
}

/// <summary>HiGHS, except that this share of its answers is wrong.</summary>
internal sealed class FaultyLpSolver(Func<bool> shouldStop, LpFault fault, double share, int seed) : ILpSolver
{
    private readonly HighsSolver inner = new(shouldStop);
    private readonly Random random = new(seed);

    public int Iterations => inner.Iterations;

    public LpStatus Solve(LpMethod method, double cutoff, int iterationLimit)
    {
        var status = inner.Solve(method, cutoff, iterationLimit);
        return Strikes(LpFault.Failure) ? LpStatus.Failed
            : Strikes(LpFault.FalseInfeasibility) ? LpStatus.Infeasible
            : Strikes(LpFault.FalseCutoff) ? LpStatus.Cutoff
            : Strikes(LpFault.FalseUnboundedness) ? LpStatus.Unbounded
            : status;
    }

    public void GetSolution(Span<double> values, Span<double> duals)
    {
        inner.GetSolution(values, duals);
        Spoil(LpFault.WrongDuals, duals, dual => (dual * 2 * random.NextDouble()) + random.NextDouble() - 0.5);
        Spoil(LpFault.HugeDuals, duals, dual => dual + (1e17 * (random.NextDouble() - 0.5)));
        Spoil(LpFault.NotANumber, duals, _ => double.NaN);
        Spoil(LpFault.WrongValues, values, Math.Floor);
    }

    public bool TryGetDualRay(Span<double> ray)
    {
        var hasRay = fault != LpFault.NoRays && inner.TryGetDualRay(ray);
        return Spoil(LpFault.FalseInfeasibility, ray, _ => random.NextDouble() - 0.5) || hasRay;
    }

    public bool TryGetBasisInverseRow(int position, Span<double> row)
    {
        var hasRow = inner.TryGetBasisInverseRow(position, row);
        Spoil(LpFault.WrongTableau, row, weight => weight * (0.9 + (0.2 * random.NextDouble())));
        return hasRow;
    }

    public void AddColumns(SparseBatch columns) => inner.AddColumns(columns);

    public void AddRows(SparseBatch rows) => inner.AddRows(rows);

    public void DeleteRows(ReadOnlySpan<int> ascendingRows) => inner.DeleteRows(ascendingRows);

    public void SetBounds(ReadOnlySpan<int> ascendingColumns, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper) =>
        inner.SetBounds(ascendingColumns, lower, upper);

    public bool TryGetBasis(Span<int> columns, Span<int> rows) => inner.TryGetBasis(columns, rows);

    public void SetBasis(ReadOnlySpan<int> columns, ReadOnlySpan<int> rows) => inner.SetBasis(columns, rows);

    public bool TryGetBasicVariables(Span<int> variables) => inner.TryGetBasicVariables(variables);

    public void Dispose() => inner.Dispose();

    private bool Strikes(LpFault kind) => fault == kind && random.NextDouble() < share;

    private bool Spoil(LpFault kind, Span<double> numbers, Func<double, double> change)
    {
        var strikes = Strikes(kind);
        for (var k = 0; strikes && k < numbers.Length; k++)
        {
            numbers[k] = change(numbers[k]);
        }

        return strikes;
    }
}
