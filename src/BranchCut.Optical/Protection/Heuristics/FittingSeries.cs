namespace BranchCut.Optical;

/// <summary>
/// Follows another search, which keeps finding cheaper routings, with one <see cref="FiberFitting"/> after another. Each is given the
/// time to succeed or stall before the next begins.
/// </summary>
internal sealed class FittingSeries(ProtectionProblem problem, PathPair[][]? allowed, long seed)
{
    private const int StallsPerAttempt = 8;

    private FiberFitting? fitting;
    private double startCost;
    private int attempts;

    /// <summary>The cheapest design without conversion.</summary>
    public ProtectionDesign? Best { get; private set; }

    /// <summary>Searches for about this much work, unless it has a design as cheap as the routing. Returns the work.</summary>
    /// <param name="cost">The cost of the other search's best routing.</param>
    /// <param name="routing">Writes that routing out.</param>
    /// <param name="budget">In work units.</param>
    public long Run(double cost, Func<ProtectionDesign> routing, long budget)
    {
        if (Best is not null && problem.CostOf(Best) <= cost + (1e-9 * cost))
        {
            return 0;
        }

        var before = fitting?.Work ?? 0;
        if (fitting is null || fitting.IsDone || fitting.Stalls >= (cost < startCost ? 1 : StallsPerAttempt + attempts))
        {
            fitting = new FiberFitting(problem, allowed, routing(), seed + attempts++);
            startCost = cost;
            before = 0;
        }
        else
        {
            fitting.Run(budget);
        }

        Best = problem.Cheaper(Best, fitting.Best);
        return fitting.Work - before;
    }
}
