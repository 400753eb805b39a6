namespace BranchCut;

/// <summary>What a probe's LP showed, for the minimized objective.</summary>
/// <param name="IsOptimal">Whether the LP was solved to the end, so that <see cref="Probe.Values"/> meets its rows.</param>
/// <param name="Objective">An estimate of the LP's value; infinity if it is infeasible.</param>
/// <param name="Bound">A proved bound on this part of the node, which holds for all priced columns too.</param>
public readonly record struct ProbeResult(bool IsOptimal, double Objective, double Bound);

/// <summary>Trial changes to the node's bounds, for strong branching and diving. Disposing of it puts everything back.</summary>
public sealed class Probe : IDisposable
{
    private readonly Worker worker;
    private readonly PluginCounters owner;
    private readonly int nodeMark;
    private readonly int start;

    // What is proved of all that the probe can reach.
    private readonly double knownBound;
    private bool isEmpty;
    private bool hasSolved;

    internal Probe(Worker worker, PluginCounters owner, bool leavesNode = false)
    {
        this.owner = owner;
        this.worker = worker;
        nodeMark = worker.Domain.Mark;
        if (leavesNode)
        {
            worker.Domain.Widen();
        }

        start = worker.Domain.Mark;
        knownBound = leavesNode ? double.NegativeInfinity : worker.Bound;
        worker.Watch?.IsProbing = true;
    }

    /// <summary>The solution of the last <see cref="Solve"/>.</summary>
    public ReadOnlySpan<double> Values => worker.Relaxation.Values;

    /// <summary>The present state, to which <see cref="Backtrack"/> can return.</summary>
    public int Mark => worker.Domain.Mark;

    /// <summary>Narrows a variable and propagates. False if no solution is left: then backtrack.</summary>
    public bool Restrict(Variable variable, double lower, double upper) =>
        Restrict([new BoundChange(variable.IndexIn(worker.Problem.Model), lower, upper)]);

    /// <summary>Narrows to one side of a candidate and propagates. False if no solution is left: then backtrack.</summary>
    public bool Restrict(Candidate candidate, bool up) => Restrict(candidate.Changes(up));

    /// <summary>Undoes the changes since a mark.</summary>
    public void Backtrack(int mark)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(mark, start);
        worker.Domain.Backtrack(mark);
        isEmpty = false;
    }

    /// <summary>Undoes all changes, and returns to the node's basis, which is the best start for the next trial.</summary>
    public void Reset()
    {
        worker.Domain.Backtrack(Math.Min(start, Mark));
        isEmpty = false;
        if (hasSolved)
        {
            hasSolved = false;
            worker.Relaxation.Basis.Restore();
        }
    }

    /// <summary>Solves the LP within the present bounds, from the basis of the last solve.</summary>
    /// <param name="iterationLimit">The most simplex iterations.</param>
    /// <param name="priceAll">Whether to price until no column improves. Otherwise pricing only checks a bound that would prune.</param>
    public ProbeResult Solve(int iterationLimit = int.MaxValue, bool priceAll = false)
    {
        if (isEmpty)
        {
            return new ProbeResult(false, double.PositiveInfinity, double.PositiveInfinity);
        }

        hasSolved = true;
        var result = worker.Pricing.Solve(iterationLimit, onlyToPrune: !priceAll);
        var bound = Math.Max(knownBound, result.Bound);
        var estimate = result.Status == LpStatus.Optimal || worker.Problem.IsPriced ? worker.Relaxation.Objective : bound;
        return new ProbeResult(result.Status == LpStatus.Optimal, Math.Max(bound, estimate), bound);
    }

    /// <summary>
    /// Adds rows that hold for every solution, such as <see cref="HeuristicContext.ViolatedRows"/>. They outlast the probe.
    /// False if the LP had them all.
    /// </summary>
    public bool AddCuts(IEnumerable<Row> rows)
    {
        var cuts = new List<LpRow>();
        foreach (var row in rows)
        {
            worker.Problem.RequireOwn(row);
            worker.Watch?.CheckRow(row, isLocal: false, owner);
            if (worker.Pool.Adopt(row) is { IsLoaded: false } cut && !cuts.Contains(cut))
            {
                cuts.Add(cut);
            }
        }

        worker.Relaxation.Basis.AddSlack(cuts);
        return cuts.Count > 0;
    }

    /// <summary>The fractional variables of the highest priority in <see cref="Values"/>.</summary>
    public IReadOnlyList<Candidate> Candidates() => Candidate.Find(worker.Problem, worker.Domain, Values);

    /// <summary>Returns to the node's bounds and basis.</summary>
    public void Dispose()
    {
        Reset();
        worker.Domain.Backtrack(nodeMark);
        worker.Watch?.IsProbing = false;
    }

    private bool Restrict(ReadOnlySpan<BoundChange> changes)
    {
        var mark = Mark;
        foreach (var change in changes)
        {
            isEmpty |= !worker.Domain.Tighten(change);
        }

        isEmpty = isEmpty || !worker.Propagator.Propagate(mark);
        return !isEmpty;
    }
}
