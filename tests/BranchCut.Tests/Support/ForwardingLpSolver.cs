namespace BranchCut.Tests;

/// <summary>An LP solver that passes everything on, for tests that change or count a part of it.</summary>
internal abstract class ForwardingLpSolver(ILpSolver inner) : ILpSolver
{
    public int Iterations => inner.Iterations;

    public virtual LpStatus Solve(LpMethod method, double cutoff, int iterationLimit) => inner.Solve(method, cutoff, iterationLimit);

    public virtual void GetSolution(Span<double> values, Span<double> duals) => inner.GetSolution(values, duals);

    public virtual bool TryGetDualRay(Span<double> ray) => inner.TryGetDualRay(ray);

    public virtual bool TryGetBasisInverseRow(int position, Span<double> row) => inner.TryGetBasisInverseRow(position, row);

    public virtual void DeleteRows(ReadOnlySpan<int> ascendingRows) => inner.DeleteRows(ascendingRows);

    public virtual void DeleteColumns(ReadOnlySpan<int> ascendingColumns) => inner.DeleteColumns(ascendingColumns);

    public void AddColumns(SparseBatch columns) => inner.AddColumns(columns);

    public void AddRows(SparseBatch rows) => inner.AddRows(rows);

    public void SetBounds(ReadOnlySpan<int> ascendingColumns, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper) =>
        inner.SetBounds(ascendingColumns, lower, upper);

    public bool TryGetBasis(Span<int> columns, Span<int> rows) => inner.TryGetBasis(columns, rows);

    public void SetBasis(ReadOnlySpan<int> columns, ReadOnlySpan<int> rows) => inner.SetBasis(columns, rows);

    public bool TryGetBasicVariables(Span<int> variables) => inner.TryGetBasicVariables(variables);

    public void Dispose() => inner.Dispose();
}
