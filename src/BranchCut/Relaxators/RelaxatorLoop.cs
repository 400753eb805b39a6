namespace BranchCut;

/// <summary>Asks a node's relaxators in turn, and keeps what they have found.</summary>
internal sealed class RelaxatorLoop(Worker worker, IReadOnlyList<Plugin<IRelaxator>> relaxators)
{
    private double[] point = [];
    private bool hasPoint;
    private bool isEmpty;
    private bool? maySkipLp;

    /// <summary>Whether the node is to be split without its LP.</summary>
    public bool SkipsLp { get; private set; }

    /// <summary>Whether a relaxator has asked for that, and the LP is solved only to see what it gains.</summary>
    public bool IsTrial { get; private set; }

    public bool FollowsLp { get; private set; }

    public LpTrials Trials { get; } = new(worker.Problem);

    /// <summary>A plug-in that the user has named or written must be called, and some can only be called at an LP solution.</summary>
    public bool MaySkipLp => maySkipLp ??= !IsLpAskedFor();

    /// <summary>For the node's children, by relaxator.</summary>
    public object?[] WarmStarts { get; private set; } = [];

    /// <summary>For the node's LP.</summary>
    public List<LpRow> Cuts { get; } = [];

    /// <summary>False if the node is closed.</summary>
    public bool Relax(SearchNode node)
    {
        Cuts.Clear();
        FollowsLp = node.FollowsLp;
        SkipsLp = false;
        IsTrial = false;
        hasPoint = false;
        isEmpty = false;
        WarmStarts = relaxators.Count == 0 ? [] : new object?[relaxators.Count];
        for (var k = 0; k < relaxators.Count; k++)
        {
            var mark = worker.Domain.Mark;
            var context = new RelaxationContext(worker, this, relaxators[k].Counters, node.WarmStarts.ElementAtOrDefault(k));
            relaxators[k].Call(context, static (plugin, argument) => plugin.Relax(argument));
            WarmStarts[k] = context.WarmStart;
            if (worker.Search.Prunes(worker.Bound))
            {
                return false;
            }

            if (isEmpty || !worker.Propagator.Propagate(mark))
            {
                worker.RaiseBound(worker.Search.Incumbent.ExactCutoff, $"the fixings of the relaxator \"{relaxators[k].Counters.Name}\"");
                return false;
            }
        }

        return true;
    }

    public bool Restrict(BoundChange change, string source)
    {
        isEmpty = isEmpty || !worker.Domain.Deduce(change, source);
        return !isEmpty;
    }

    public bool TrySkipLp()
    {
        if (!hasPoint)
        {
            throw new InvalidOperationException("It asked to skip the LP before it suggested a point to split the node at.");
        }

        IsTrial = MaySkipLp && Trials.IsDue;
        return SkipsLp = MaySkipLp && !IsTrial;
    }

    public void Suggest(ReadOnlySpan<double> values)
    {
        Array.Resize(ref point, worker.Problem.Variables.ModelCount);
        values.CopyTo(point);
        point.AsSpan(values.Length).Clear();
        worker.Point = point;
        hasPoint = true;
    }

    private bool IsLpAskedFor()
    {
        var solver = worker.Search.Solver;
        var options = worker.Search.Options;
        var asksForCuts = options.Separators is not null || solver.Separators.OfUser(solver.Separators.Defaults).Any();
        var asksForRule = options.Branching is not null || solver.BranchingRules.OfUser([solver.BranchingRules.ChooseOne(null)]).Any();
        var askedHeuristics = options.Heuristics ?? solver.Heuristics.Defaults.Where(name => solver.Heuristics.OfUser([name]).Any());
        return asksForCuts || (asksForRule && worker.Brancher.NeedsLp) || askedHeuristics.Any(worker.Heuristics.NeedsLp);
    }
}
