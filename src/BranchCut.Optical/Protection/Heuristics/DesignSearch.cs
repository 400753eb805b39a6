namespace BranchCut.Optical;

/// <summary>
/// The whole local search, which needs no LP: a <see cref="PairAnnealer"/>, and without conversion a <see cref="FiberFitting"/> that
/// takes turns with it on the cheapest routing.
/// </summary>
internal sealed class DesignSearch(ProtectionProblem problem, PathPair[][]? allowed, int seed)
{
    private const long Turn = 5000;

    private readonly PairAnnealer annealer = new(problem, allowed, seed);
    private readonly ProtectionProblem converting = problem.WithConversion();
    private readonly FittingSeries fittings = new(problem, allowed, seed);
    private double routingCost = double.PositiveInfinity;

    /// <summary>The cheapest design, which is there after the first step unless links may hold only so much.</summary>
    public ProtectionDesign? Best { get; private set; }

    /// <summary>Goes on from the routes of a design, whose wavelengths do not matter.</summary>
    public void Adopt(ProtectionDesign design, bool forgets = false) => annealer.Adopt(design.Routes, forgets);

    /// <summary>Takes one step or more, and returns the work units.</summary>
    public long Run(Func<bool> isDone, long budget)
    {
        var work = Step();
        while (work < budget && !isDone())
        {
            work += Step();
        }

        return work;
    }

    /// <summary>Searches for a few milliseconds, and returns the work units.</summary>
    private long Step()
    {
        var work = 0L;
        while (work < Turn)
        {
            work += annealer.Step();
        }

        if (!problem.HasConversion)
        {
            // Some routings have no assignment within their fibers, and the annealer keeps finding others of the same cost.
            work += fittings.Run(annealer.BestCost, () => converting.Design(annealer.Best()), Turn);
            Best = fittings.Best;
        }
        else if (annealer.BestCost < routingCost)
        {
            var routing = converting.Design(annealer.Best());
            routingCost = annealer.BestCost;
            Best = problem.Allows(routing) ? routing : Best;
            work += 5 * routing.Routes.Count;
        }

        return work;
    }
}
