namespace BranchCut.Benchmarks;

/// <summary>A worker that has solved the root's LP, so that one step of the search can be repeated on it.</summary>
internal static class RootNode
{
    public static Worker Of(Solver solver, IReadOnlyList<string>? separators, int cutRounds)
    {
        var options = new SolverOptions { Threads = 1, Separators = separators };
        var problem = new Problem(solver.Model, isPriced: solver.Pricers.Defaults.Count > 0);
        var worker = new Worker(new SharedSearch(solver, problem, options, CancellationToken.None), 0);
        worker.Separation.StartNode();
        for (var round = 0; ; round++)
        {
            worker.Pricing.Solve();
            worker.Relaxation.Basis.Read();
            worker.Point = worker.Relaxation.Values.ToArray();
            worker.Objective = worker.Relaxation.Objective;
            if (round == cutRounds || !worker.Separation.Load(worker.Separation.FindCuts()))
            {
                return worker;
            }
        }
    }
}
