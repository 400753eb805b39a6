namespace BranchCut;

/// <summary>The searches of one solve, under one set of limits: a single one, unless the root's relaxation is unbounded.</summary>
internal sealed class SearchSeries(Solver solver, SolverOptions options, CancellationToken cancellation)
{
    private static readonly double[] Boxes = [1e3, 1e6, 1e9];

    private readonly bool isPriced = solver.Pricers.Defaults.Count > 0;

    // The searches after an unbounded root solve other problems, which no checkpoint of the model may describe.
    private readonly SolverOptions unsaved = options with { Resume = null, OnCheckpoint = null };
    private SolverStatistics? spent;

    public SolverResult Solve()
    {
        var search = Begin(new Problem(solver.Model, isPriced), options);
        var runner = new SearchRunner(search);
        var result = Run(runner);
        if (result.StopReason == StopReason.NumericalTrouble && options.Resume?.Search.Gap > search.Gap)
        {
            result = CloseNarrowerGap(runner.Save(hasEnded: true));
        }

        return result.StopReason != StopReason.UnboundedRelaxation ? result
            : solver.LazyConstraints.Defaults.Count > 0 ? BoundByLazyRows(result)
            : SettleUnbounded(result);
    }

    // The nodes that an earlier run gave up within its wider gap are gone, so only a new tree can close this one.
    private SolverResult CloseNarrowerGap(SavedSearch exhausted)
    {
        var result = Run(Begin(new Problem(solver.Model, isPriced), options with { Resume = new Checkpoint(exhausted.AtRoot()) }));
        const string Note = "The checkpoint was made with a wider gap, so the search began again from its solution and bound.";
        return result with { Warnings = [Note, .. result.Warnings] };
    }

    // With rational data, an integer program whose relaxation is unbounded is unbounded as soon as it is feasible (Meyer, 1974).
    private SolverResult SettleUnbounded(SolverResult first)
    {
        var withoutObjective = unsaved with { KnownSolution = null, EncodeKnownSolution = null, Relaxators = [] };
        var second = Run(Begin(new Problem(solver.Model, isPriced, ignoreObjective: true), withoutObjective));
        var isFeasible = (first.Solution ?? second.Solution) is not null;
        return first with
        {
            Status = isFeasible ? SolveStatus.Unbounded : second.Status,
            StopReason = isFeasible ? StopReason.Finished : second.StopReason,
            Solution = null,
            Failure = second.Failure,
            FailureCause = second.FailureCause,
            Statistics = first.Statistics with { Seconds = second.Statistics.Seconds, Nodes = second.Statistics.Nodes },
        };
    }

    // Lazy constraints answer only about points, and an unbounded LP has none. A search within a box shows them some, and the
    // rows that they return there hold everywhere.
    private SolverResult BoundByLazyRows(SolverResult result)
    {
        var rows = new List<Row>();
        var count = solver.Model.Variables.Count;
        var next = unsaved;
        foreach (var box in Boxes)
        {
            var unwatched = next with { KnownSolution = null, EncodeKnownSolution = null };
            var search = Begin(new Problem(solver.Model, isPriced, lazyRows: rows) { Box = box }, unwatched);
            var boxed = Run(search);
            if (boxed.Failure is not null)
            {
                return result with { StopReason = boxed.StopReason, Failure = boxed.Failure, FailureCause = boxed.FailureCause };
            }

            rows.AddRange(search.LazyRows!.Where(row => row.Indices is not [.., var last] || last < count));
            next = boxed.Solution is { } found && found.Values.Length == count ? unsaved with { Start = found.Values.ToArray() } : next;
            result = Run(Begin(new Problem(solver.Model, isPriced, lazyRows: rows), next));
            if (result.StopReason != StopReason.UnboundedRelaxation)
            {
                return result;
            }
        }

        const string Advice = "The relaxation is unbounded with all the lazy rows that were found: bound the variables.";
        return result with { Warnings = [.. result.Warnings, Advice] };
    }

    /// <summary>A search with what is left of the limits.</summary>
    private SharedSearch Begin(Problem problem, SolverOptions wanted)
    {
        var time = options.TimeLimit - TimeSpan.FromSeconds(spent?.Seconds ?? 0);
        var left = wanted with
        {
            TimeLimit = time < TimeSpan.Zero ? TimeSpan.Zero : time,
            NodeLimit = options.NodeLimit - (spent?.Nodes ?? 0),
            WorkLimit = options.WorkLimit - (spent?.Work ?? 0),
        };
        return new SharedSearch(solver, problem, left, cancellation);
    }

    private SolverResult Run(SharedSearch search) => Run(new SearchRunner(search));

    /// <summary>The search's result, with the effort of the earlier ones added.</summary>
    private SolverResult Run(SearchRunner runner)
    {
        var result = runner.Run();
        var own = result.Statistics;
        spent = spent is null ? own : own with
        {
            Seconds = spent.Seconds + own.Seconds,
            Nodes = spent.Nodes + own.Nodes,
            Work = spent.Work + own.Work,
        };
        return result with { Statistics = spent };
    }
}
