namespace BranchCut;

/// <summary>Solves one node: price, fix, enforce, cut, look for solutions, and split.</summary>
internal sealed class NodeSolver(Worker worker)
{
    private readonly SharedSearch search = worker.Search;
    private readonly NodeEntry entry = new(worker);
    private readonly PluginCounters relaxationCounters = worker.Search.Plugins.CountersFor("engine", "relaxation");
    private ReducedCostFixing? rootFixing;
    private int narrowings;
    private bool hasStartedOver;

    private enum Step
    {
        GoOn,
        SolveAgain,
        Close,
    }

    /// <summary>The node's children, the preferred one first; none if it is closed; null if the search stopped meanwhile.</summary>
    public IReadOnlyList<SearchNode>? Solve(SearchNode node, bool isChild)
    {
        worker.Depth = node.Depth;
        worker.Bound = node.Bound;
        worker.Watch?.Enter(node.HoldsKnownSolution);
        if (search.Prunes(node.Bound))
        {
            return [];
        }

        if (!entry.Enter(node, isChild))
        {
            worker.Watch?.Enter(node.HoldsKnownSolution);
            RaiseBound(double.PositiveInfinity, "bound propagation");
            return [];
        }

        worker.Separation.StartNode();
        narrowings = 0;
        hasStartedOver = false;
        worker.Relaxation.IsCareful = false;
        for (var isFirst = true; !search.ShouldStop(); isFirst = false)
        {
            var result = SolveRelaxation(node, isFirst);
            if (search.Prunes(worker.Bound))
            {
                return [];
            }

            if (result.Status == LpStatus.Interrupted || StopsAsUnbounded(result.Status))
            {
                break;
            }

            var step = result.Status == LpStatus.Optimal ? Strengthen(result) : Step.GoOn;
            if (step == Step.Close || search.Prunes(worker.Bound))
            {
                return [];
            }

            if (step == Step.GoOn && Split(node, hasPoint: result.Status == LpStatus.Optimal) is { } children)
            {
                return children;
            }
        }

        return null;
    }

    private RelaxationResult SolveRelaxation(SearchNode node, bool isFirst)
    {
        var result = worker.Pricing.Solve();
        RaiseBound(result.Bound, "the LP");
        worker.Relaxation.Basis.Read();
        if (result.Status == LpStatus.Optimal)
        {
            worker.Point = worker.Relaxation.Values.ToArray();
            worker.Objective = worker.Relaxation.Objective;
        }

        if (isFirst && node.Depth == 0 && result.Status != LpStatus.Interrupted)
        {
            search.RootLpBound = worker.Bound;
        }
        else if (isFirst && node.Branch.Origin is { } origin && result.Status is LpStatus.Optimal or LpStatus.Cutoff)
        {
            search.Pseudocosts.Record(origin, worker.Relaxation.Objective - node.Parent!.Objective);
        }

        return result;
    }

    private void RaiseBound(double bound, string source)
    {
        worker.Watch?.CheckBound(bound, source);
        if (bound <= worker.Bound)
        {
            return;
        }

        worker.Bound = bound;
        search.Open.Raise(worker.Index, bound);
        if (worker.Depth == 0)
        {
            search.RootBound = bound;
            search.Progress.Report(SearchEventKind.Bound);
        }
    }

    private bool StopsAsUnbounded(LpStatus status)
    {
        if (status == LpStatus.Unbounded && worker.Depth == 0 && double.IsNegativeInfinity(worker.Bound))
        {
            search.Stop(StopReason.UnboundedRelaxation);
            return true;
        }

        return false;
    }

    private Step Strengthen(RelaxationResult result)
    {
        var step = result.HasProof ? FixByReducedCosts() : Step.GoOn;
        if (step != Step.GoOn)
        {
            return step;
        }

        if (worker.Brancher.FindCandidates().Count == 0)
        {
            worker.Gate.Offer(worker.Point, relaxationCounters, checkIfWorse: true);
            return worker.Separation.Enforce(worker.Gate.ViolatedRows) || BecomesCareful() ? Step.SolveAgain : Step.GoOn;
        }

        // Cuts are found before a heuristic can disturb the tableau, and added after it has seen the LP that they came from.
        var cuts = worker.Separation.FindCuts();
        if (cuts.Count == 0 || worker.Depth == 0)
        {
            worker.Heuristics.Run(isBetweenCutRounds: cuts.Count > 0);
        }

        return worker.Separation.Load(cuts) ? Step.SolveAgain : Step.GoOn;
    }

    // A whole point that neither closes its node nor yields a row is off by less than the LP solver can see.
    private bool BecomesCareful()
    {
        var wasCareful = worker.Relaxation.IsCareful;
        worker.Relaxation.IsCareful = true;
        return !wasCareful;
    }

    private Step FixByReducedCosts()
    {
        var domain = worker.Domain;
        var threshold = search.Incumbent.ExactCutoff;
        if (worker.Depth == 0)
        {
            rootFixing = new ReducedCostFixing(worker);
        }

        var mark = domain.Mark;
        if (double.IsFinite(threshold))
        {
            var fixing = worker.Depth == 0 ? rootFixing! : new ReducedCostFixing(worker, threshold - worker.Relaxation.Bound);
            if (!fixing.Apply(domain, threshold) || !worker.Propagator.Propagate(mark))
            {
                RaiseBound(threshold, "reduced-cost fixing");
                return Step.Close;
            }
        }

        for (; mark < domain.Mark; mark++)
        {
            var j = domain.ChangedAt(mark);
            if (worker.Point[j] < domain.Lower[j] - Tolerances.Feasibility || worker.Point[j] > domain.Upper[j] + Tolerances.Feasibility)
            {
                return Step.SolveAgain;
            }
        }

        return Step.GoOn;
    }

    /// <summary>The children, or null if only one was left and the node has become that one.</summary>
    private List<SearchNode>? Split(SearchNode node, bool hasPoint)
    {
        if (worker.Brancher.Split(hasPoint) is not { } branches)
        {
            if (hasPoint && !hasStartedOver)
            {
                hasStartedOver = true;
                worker.Relaxation.StartOver();
                return null;
            }

            search.Warn("A node could be neither solved nor split, for numerical reasons. Its bound stands in the result.");
            search.Open.Discard(worker.Bound);
            return [];
        }

        var alive = branches.Where(branch => !search.Prunes(branch.Bound)).ToList();

        // Unbounded integers can be narrowed for ever, and the node and work limits are looked at between nodes only.
        if (alive is not [var only] || ++narrowings > 200)
        {
            return alive.Count == 0 ? [] : MakeChildren(node, alive);
        }

        worker.Watch?.Enter(worker.Watch.IsIn(only));
        RaiseBound(only.Bound, "branching");
        if (entry.Apply(only))
        {
            return null;
        }

        RaiseBound(double.PositiveInfinity, "bound propagation");
        return [];
    }

    private List<SearchNode> MakeChildren(SearchNode node, List<Branch> branches)
    {
        var changes = worker.Domain.ChangesSince(entry.Mark);
        if (node.Depth == 0)
        {
            worker.Domain.Commit();
            search.Root = new RootResult(changes, rootFixing, worker.Pool.Rows());
            changes = [];
        }

        var scope = new NodeScope(node.Parent, changes, worker.Objective);
        var start = worker.Relaxation.Basis.Save(search.Solver.Cuts.LpAge, node.Start);
        return branches.ConvertAll(branch =>
            new SearchNode(scope, branch, start, node.Depth + 1, Math.Max(worker.Bound, branch.Bound), worker.Brancher.Estimate(branch))
            {
                HoldsKnownSolution = worker.Watch?.IsIn(branch) ?? false,
            });
    }
}
