namespace BranchCut;

/// <summary>
/// A plug-in's own LP, such as a Benders subproblem: minimized, with fixed rows, and solved again from its last basis after columns
/// are added or bounds change. Its answers are the LP solver's, unchecked, so derive from them only what you can prove yourself.
/// Use it on one thread, and dispose of it there; see <see cref="Solver.WorkerEnding"/>.
/// </summary>
public sealed class LinearProgram : IDisposable
{
    private const int AtLower = 0;

    private readonly HighsSolver solver = new(shouldStop: () => false);
    private readonly SortedDictionary<int, BoundChange> changes = [];
    private readonly double[] duals;
    private SparseBatch pending = new();
    private double[] values = [];
    private int columns;
    private long entries;

    /// <summary>An LP with rows between these sides, and no columns yet.</summary>
    public LinearProgram(ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(upper.Length, lower.Length);
        var rows = new SparseBatch();
        for (var row = 0; row < lower.Length; row++)
        {
            rows.Begin(lower[row], upper[row]);
        }

        solver.AddRows(rows);
        duals = new double[lower.Length];
    }

    /// <summary>By column, after a solve that found an optimum.</summary>
    public ReadOnlySpan<double> Values => values;

    /// <summary>By row, after such a solve. A column's reduced cost is its cost − Σ dual · coefficient.</summary>
    public ReadOnlySpan<double> Duals => duals;

    /// <summary>The work units of all solves.</summary>
    public long Work { get; private set; }

    /// <summary>Adds a column from 0 up to a bound, with coefficients in these distinct rows, and returns its index.</summary>
    public int AddColumn(double cost, double upper, ReadOnlySpan<int> rows, ReadOnlySpan<double> coefficients)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(coefficients.Length, rows.Length);
        pending.Begin(0, upper, cost);
        for (var k = 0; k < rows.Length; k++)
        {
            pending.Add(rows[k], coefficients[k]);
        }

        entries += rows.Length;
        return columns++;
    }

    /// <summary>Changes a column's bounds.</summary>
    public void SetBounds(int column, double lower, double upper) => changes[column] = new BoundChange(column, lower, upper);

    /// <summary>
    /// Removes those of some columns that rest at their lower bound outside the basis, and returns their indices in rising order.
    /// The later columns move up.
    /// </summary>
    public IReadOnlyList<int> RemoveIdle(IEnumerable<int> candidates)
    {
        Flush();
        var statuses = new int[columns];
        var hasBasis = solver.TryGetBasis(statuses, new int[duals.Length]);
        int[] idle = [.. candidates.Where(column => hasBasis && statuses[column] == AtLower).Distinct().Order()];
        solver.DeleteColumns(idle);
        entries -= entries * idle.Length / Math.Max(1, columns);
        columns -= idle.Length;
        values = [];
        return idle;
    }

    /// <summary>False if no optimum was found, also after starting from scratch.</summary>
    public bool Solve()
    {
        Flush();
        foreach (var method in Enum.GetValues<LpMethod>())
        {
            var status = solver.Solve(method, double.PositiveInfinity, int.MaxValue);
            Work += WorkUnits.OfLp(duals.Length, columns, entries, solver.Iterations);
            if (status == LpStatus.Optimal)
            {
                Array.Resize(ref values, columns);
                solver.GetSolution(values, duals);
                return true;
            }
        }

        return false;
    }

    /// <summary>Frees the LP solver.</summary>
    public void Dispose() => solver.Dispose();

    private void Flush()
    {
        if (pending.Count > 0)
        {
            solver.AddColumns(pending);
            pending = new SparseBatch();
        }

        if (changes.Count > 0)
        {
            solver.SetBounds([.. changes.Keys], [.. changes.Values.Select(c => c.Lower)], [.. changes.Values.Select(c => c.Upper)]);
            changes.Clear();
        }
    }
}
