namespace BranchCut;

internal enum LpStatus
{
    Optimal,
    Infeasible,
    Unbounded,

    /// <summary>The dual objective passed the cutoff.</summary>
    Cutoff,
    IterationLimit,
    Interrupted,
    Failed,
}

/// <summary>How to solve, from the cheapest to the most careful: the steps of recovery from numerical trouble.</summary>
internal enum LpMethod
{
    Warm,
    FromScratch,
    Primal,
    InteriorPoint,
}

/// <summary>
/// Rows or columns in compressed form: vector k has the entries from Starts[k] on. Numbers that HiGHS would refuse are cut down,
/// which is safe because proofs are made on the true ones.
/// </summary>
internal sealed class SparseBatch
{
    private const double LargestBound = 1e19;
    private const double LargestFactor = 9.99e14;

    public List<double> Lower { get; } = [];

    public List<double> Upper { get; } = [];

    public List<double> Costs { get; } = [];

    public List<int> Starts { get; } = [];

    public List<int> Indices { get; } = [];

    public List<double> Values { get; } = [];

    public int Count => Starts.Count;

    public void Begin(double lower, double upper, double cost = 0)
    {
        Lower.Add(Math.Min(lower, LargestBound));
        Upper.Add(Math.Max(upper, -LargestBound));
        Costs.Add(Math.Clamp(cost, -LargestFactor, LargestFactor));
        Starts.Add(Indices.Count);
    }

    public void Add(int index, double value)
    {
        Indices.Add(index);
        Values.Add(Math.Clamp(value, -LargestFactor, LargestFactor));
    }
}

/// <summary>A minimizing simplex solver. Nothing that it says is trusted: <see cref="DualProof"/> checks every bound.</summary>
internal interface ILpSolver : IDisposable
{
    const int AtLower = 0;
    const int Basic = 1;
    const int AtUpper = 2;

    /// <summary>The iterations of the last solve.</summary>
    int Iterations { get; }

    void AddColumns(SparseBatch columns);

    void AddRows(SparseBatch rows);

    void DeleteRows(ReadOnlySpan<int> ascendingRows);

    void DeleteColumns(ReadOnlySpan<int> ascendingColumns);

    void SetBounds(ReadOnlySpan<int> ascendingColumns, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper);

    LpStatus Solve(LpMethod method, double cutoff, int iterationLimit);

    void GetSolution(Span<double> values, Span<double> duals);

    /// <summary>Row multipliers that claim infeasibility, of either sign; false if the solver has none at hand.</summary>
    bool TryGetDualRay(Span<double> ray);

    /// <summary>Statuses from 0 to 3; false if there is no basis.</summary>
    bool TryGetBasis(Span<int> columns, Span<int> rows);

    void SetBasis(ReadOnlySpan<int> columns, ReadOnlySpan<int> rows);

    /// <summary>The column that is basic in each position, or a negative number for a slack; false without a factorization.</summary>
    bool TryGetBasicVariables(Span<int> variables);

    bool TryGetBasisInverseRow(int position, Span<double> row);
}
