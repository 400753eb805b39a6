namespace BranchCut.Optical;

/// <summary>
/// Follows another search, which keeps finding cheaper routings, with one <see cref="FiberFitting"/> after another. Each goes on until
/// it has lit all lightpaths, and then trims its fibers for a while unless a cheaper routing has come.
/// </summary>
internal sealed class FittingSeries(ProtectionProblem problem, PathPair[][]? allowed, long seed)
{
    private const int StallsPerAttempt = 24;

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
        if (fitting is null || fitting.IsDone || (fitting.HasLitAll && cost < startCost) || fitting.Stalls >= MostStalls(fitting))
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

    // Where links may hold only so much, a routing may never be lit.
    private int MostStalls(FiberFitting attempt) => (attempt.HasLitAll ? 1 : 3) * (StallsPerAttempt + attempts);
}
