namespace BranchCut.Optical;

/// <summary>A search that a heuristic runs on a model of its own.</summary>
internal static class InnerSearch
{
    /// <summary>Solves on one thread, charges the work to the heuristic, and stops when the outer search does.</summary>
    public static SolverResult Solve(HeuristicContext context, Solver solver, long workLimit)
    {
        using var stop = new CancellationTokenSource();
        solver.Observers.Add("stop", () => new Stopper(context, stop));
        var options = new SolverOptions { Threads = 1, Seed = context.Random.Next(), WorkLimit = workLimit, Gap = 1e-4 };
        var result = solver.Solve(options, stop.Token);
        context.Spend(result.Statistics.Work);
        return result;
    }

    private sealed class Stopper(HeuristicContext context, CancellationTokenSource stop) : ISearchObserver
    {
        public void Observe(SearchEvent searchEvent)
        {
            if (context.IsStopping)
            {
                stop.Cancel();
            }
        }
    }
}
