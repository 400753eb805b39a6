namespace BranchCut;

/// <summary>Solves one node: relax, price, fix, enforce, cut, look for solutions, and split.</summary>
internal sealed class NodeSolver(Worker worker)
{
    private readonly SharedSearch search = worker.Search;
    private readonly NodeEntry entry = new(worker);
    private readonly PluginCounters relaxationCounters = worker.Search.Plugins.CountersFor("engine", "relaxation");
    private readonly StoredProofs proofs = new(worker.Problem, worker.Domain);
    private ReducedCostFixing? rootFixing;
    private int narrowings;
    private bool hasStartedOver;

    private enum Step
    {
        GoOn,
        SolveAgain,
        Close,
    }

    // What a bound has beyond the cutoff gains nothing.
    private double UsefulBound => Math.Min(worker.Bound, search.Incumbent.Cutoff);

    /// <summary>The node's children, the preferred one first; none if it is closed; null if the search stopped meanwhile.</summary>
    public IReadOnlyList<SearchNode>? Solve(SearchNode node, bool isChild)
    {
        worker.Depth = node.Depth;
        worker.Bound = node.Bound;
        worker.HasLp = false;
        worker.Watch?.Enter(node.HoldsKnownSolution);
        if (search.Prunes(node.Bound))
        {
            return [];
        }

        if (!entry.Enter(node, isChild))
        {
            worker.Watch?.Enter(node.HoldsKnownSolution);
            worker.RaiseBound(double.PositiveInfinity, "bound propagation");
            return [];
        }

        if (!ApplyStoredProofs() || !Relax(node))
        {
            return [];
        }

        if (worker.Relaxators.SkipsLp && SplitWithoutLp(node) is { } children)
        {
            return children;
        }

        var startWork = worker.Work;
        var startBound = worker.Bound;
        entry.LoadLp(node, isChild);
        if (!worker.Propagator.PropagateCuts(worker.Relaxation.Rows))
        {
            worker.RaiseBound(search.Incumbent.ExactCutoff, "the propagation of cuts");
            return [];
        }

        var byLp = SolveByLp(node);
        if (worker.Relaxators.IsTrial)
        {
            worker.Relaxators.Trials.RecordTrial(worker.Work - startWork, UsefulBound - startBound);
        }

        return byLp;
    }

    /// <summary>False if the node is closed.</summary>
    private bool ApplyStoredProofs()
    {
        var threshold = search.Incumbent.ExactCutoff;
        var mark = worker.Domain.Mark;
        var bound = proofs.Apply(threshold);
        worker.Work += proofs.Terms / 300;

        // Once something is cut off, a bound holds only for the solutions that are left, and the rest cost the threshold or more.
        worker.RaiseBound(worker.Propagator.Propagate(mark) ? Math.Min(bound, threshold) : threshold, StoredProofs.Source);
        return !search.Prunes(worker.Bound);
    }

    /// <summary>False if the node is closed.</summary>
    private bool Relax(SearchNode node)
    {
        var startWork = worker.Work;
        var isOpen = worker.Relaxators.Relax(node);
        worker.Relaxators.Trials.RecordRelaxators(worker.Work - startWork, UsefulBound - node.Bound);
        if (!node.FollowsLp && node.Branch.Origin is { } origin)
        {
            worker.Brancher.Spread.Record(origin, UsefulBound - node.Parent!.Objective);
        }

        return isOpen;
    }

    /// <summary>The children, or null if only an LP can split the node further.</summary>
    private List<SearchNode>? SplitWithoutLp(SearchNode node)
    {
        worker.Objective = worker.Bound;
        worker.Heuristics.RunWithoutLp();
        if (search.Prunes(worker.Bound))
        {
            return [];
        }

        var branches = worker.Brancher.SplitWithoutLp();
        return branches is null ? null : MakeChildren(node, [.. branches.Where(branch => !search.Prunes(branch.Bound))]);
    }

    private List<SearchNode>? SolveByLp(SearchNode node)
    {
        worker.Relaxation.Matrix.Add(worker.Relaxators.Cuts);
        worker.Separation.StartNode();
        narrowings = 0;
        hasStartedOver = false;
        worker.Relaxation.IsCareful = false;
        for (var isFirst = true; !search.ShouldStop(); isFirst = false)
        {
            var result = SolveRelaxation(node, isFirst);
            if (search.Prunes(worker.Bound))
            {
                if (result.HasProof)
                {
                    proofs.Add(worker.Relaxation);
                }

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
        worker.RaiseBound(result.Bound, "the LP");
        worker.Relaxation.Basis.Read();
        worker.HasLp = true;
        if (result.Status == LpStatus.Optimal)
        {
            worker.Point = worker.Relaxation.Values.ToArray();
            worker.Objective = worker.Relaxation.Objective;
        }

        if (isFirst && node.Depth == 0 && result.Status != LpStatus.Interrupted)
        {
            search.RootLpBound = worker.Bound;
        }
        else if (isFirst && node.FollowsLp && node.Branch.Origin is { } origin && result.Status is LpStatus.Optimal or LpStatus.Cutoff)
        {
            search.Pseudocosts.Record(origin, worker.Relaxation.Objective - node.Parent!.Objective);
        }

        return result;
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
            rootFixing = new ReducedCostFixing(worker.Problem, domain, worker.Relaxation);
        }

        var mark = domain.Mark;
        if (double.IsFinite(threshold))
        {
            var room = threshold - worker.Relaxation.Bound;
            var fixing = worker.Depth == 0 ? rootFixing! : new ReducedCostFixing(worker.Problem, domain, worker.Relaxation, room);
            if (!fixing.Apply(domain, threshold) || !worker.Propagator.Propagate(mark))
            {
                worker.RaiseBound(threshold, "reduced-cost fixing");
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
        worker.RaiseBound(only.Bound, "branching");
        if (entry.Apply(only))
        {
            return null;
        }

        worker.RaiseBound(double.PositiveInfinity, "bound propagation");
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

        var scope = new NodeScope(node.Parent, changes, worker.Objective) { HadLp = worker.HasLp };
        var start = worker.HasLp
            ? worker.Relaxation.Basis.Save(search.Solver.Cuts.LpAge, node.Start)
            : (node.Start ?? WarmStart.Empty).With(node.Branch.Rows);
        return branches.ConvertAll(branch =>
            new SearchNode(scope, branch, start, node.Depth + 1, Math.Max(worker.Bound, branch.Bound), worker.Brancher.Estimate(branch))
            {
                WarmStarts = worker.Relaxators.WarmStarts,
                HoldsKnownSolution = worker.Watch?.IsIn(branch) ?? false,
            });
    }
}
