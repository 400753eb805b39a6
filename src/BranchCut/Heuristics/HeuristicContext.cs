namespace BranchCut;

/// <summary>What a heuristic sees, and where it leaves its solutions.</summary>
public sealed class HeuristicContext : NodeContext
{
    private readonly PluginCounters counters;
    private readonly long end;

    internal HeuristicContext(Worker worker, PluginCounters counters, long budget)
        : base(worker)
    {
        this.counters = counters;
        end = worker.Work + budget;
    }

    /// <summary>
    /// The work units left for this call. Probes and subproblems are charged by the engine, the rest by
    /// <see cref="NodeContext.Spend"/>.
    /// </summary>
    public long Budget => end - Work;

    /// <summary>Whether work is left, and the search still needs it.</summary>
    public bool HasBudget => Budget > 0 && !IsStopping && Worker.Search.Open.Bound < Cutoff;

    /// <summary>The lazy rows that refused the last submission.</summary>
    public IEnumerable<Row> ViolatedRows => Worker.Gate.ViolatedRows.ConvertAll(row => row.Source);

    /// <summary>
    /// Offers values by <see cref="Variable.Index"/>; missing ones at the end are zero. They need not lie in this node.
    /// True if they meet the model and the lazy constraints, and are the best so far.
    /// </summary>
    public bool Submit(ReadOnlySpan<double> values)
    {
        counters.Found++;
        Spend(WorkUnits.OfScan(4L * values.Length));
        return Worker.Gate.Offer(values, counters);
    }

    /// <summary>The variable of a column that a solution needs. It is added unless its key is known.</summary>
    public Variable AddColumn(Column column) => Worker.Problem.AddColumn(column);

    /// <summary>Starts trial changes to the node. Dispose of the probe before returning.</summary>
    public Probe Probe() => StartProbe(counters);

    /// <summary>
    /// The same from the variables' bounds in the whole search, so that it can look around an incumbent that lies outside the node.
    /// The node's own rows, from branching or local cuts, stay in the LP.
    /// </summary>
    public Probe ProbeWholeProblem() => StartProbe(counters, leavesNode: true);

    /// <summary>
    /// Runs this engine, within the budget, on the problem with these bounds by <see cref="Variable.Index"/>, and submits what
    /// it finds. Lazy constraints hold there too; no columns are priced.
    /// </summary>
    /// <returns>Whether the neighborhood was searched to the end.</returns>
    public bool SolveSubproblem(ReadOnlySpan<double> lower, ReadOnlySpan<double> upper) =>
        new Subproblem(Worker, lower, upper).Solve(Budget, counters);
}
