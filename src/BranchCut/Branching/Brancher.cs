namespace BranchCut;

/// <summary>Asks the branching rule, and splits a node some other way when the LP offers nothing to branch on.</summary>
internal sealed class Brancher(Worker worker, Plugin<IBranchingRule> rule)
{
    private readonly ReliabilityBranching fallback = new(reliability: 2);
    private List<Candidate> candidates = [];
    private double expectedRise;
    private bool? needsLp;

    public SpreadBranching Spread { get; } = new(worker.Problem, worker.Domain);

    public bool NeedsLp => needsLp ??= AskNeedsLp();

    public List<Candidate> FindCandidates() => candidates = Candidate.Find(worker.Problem, worker.Domain, worker.Point);

    /// <summary>The branches, or null if the node cannot be split.</summary>
    public IReadOnlyList<Branch>? Split(bool hasPoint)
    {
        expectedRise = 0;
        if (!hasPoint || candidates.Count == 0)
        {
            candidates = [];
            return SplitBlindly(hasPoint);
        }

        var context = new BranchingContext(worker, rule.Counters, candidates);
        var branches = AskRule(context) ?? fallback.Split(context);
        worker.Watch?.CheckSplit(branches, rule.Counters.Name);
        foreach (var candidate in candidates)
        {
            expectedRise += LeastGain(candidate);
        }

        return branches;
    }

    /// <summary>The branches at a relaxator's point, or null if only an LP can split the node further.</summary>
    public IReadOnlyList<Branch>? SplitWithoutLp()
    {
        var asksRule = !NeedsLp && FindCandidates().Count > 0;
        var branches = asksRule ? AskRule(new BranchingContext(worker, rule.Counters, candidates)) : null;
        branches ??= Spread.Split(worker.Point);
        if (branches is not null)
        {
            worker.Watch?.CheckSplit(branches, rule.Counters.Name);
        }

        candidates = [];
        expectedRise = 0;
        return branches;
    }

    /// <summary>A guess at the best solution in a child of the node just split.</summary>
    public double Estimate(Branch branch)
    {
        var estimate = worker.Objective + expectedRise;
        if (branch.Origin is { } origin && candidates.Find(candidate => candidate.Variable.Index == origin.Index) is { } chosen)
        {
            estimate += worker.Search.Pseudocosts.Gain(chosen, origin.IsUp) - LeastGain(chosen);
        }

        return estimate;
    }

    private bool AskNeedsLp()
    {
        var answer = true;
        rule.Guard(0, (plugin, _) => answer = plugin.NeedsLp);
        return answer;
    }

    private IReadOnlyList<Branch>? AskRule(BranchingContext context)
    {
        IReadOnlyList<Branch>? branches = null;
        rule.Call(context, (plugin, argument) => branches = RequireProgress(Ask(plugin, argument)));
        return branches;
    }

    private double LeastGain(Candidate candidate) =>
        Math.Min(worker.Search.Pseudocosts.Gain(candidate, up: false), worker.Search.Pseudocosts.Gain(candidate, up: true));

    // The bounds of a forgotten probe would pass for the node's, and the rest of the node would be lost.
    private IReadOnlyList<Branch>? Ask(IBranchingRule plugin, BranchingContext context)
    {
        var mark = worker.Domain.Mark;
        var branches = plugin.Split(context);
        return worker.Domain.Mark == mark ? branches : throw new InvalidOperationException("It did not dispose of its probe.");
    }

    // A child that is its parent again would make the search run for ever.
    private IReadOnlyList<Branch>? RequireProgress(IReadOnlyList<Branch>? branches)
    {
        var domain = worker.Domain;
        foreach (var branch in branches ?? [])
        {
            Array.ForEach(branch.Restrictions, worker.Problem.RequireOwn);
            var narrows = Array.Exists(branch.Changes, change =>
                change.Lower > domain.Lower[change.Index] || change.Upper < domain.Upper[change.Index]);
            if (!narrows && Array.TrueForAll(branch.Rows, row => SolutionGate.Meets(row, worker.Point, worker.Problem.Variables)))
            {
                throw new InvalidOperationException("A branch neither narrows a variable nor excludes the LP solution.");
            }
        }

        return branches;
    }

    /// <summary>
    /// For an LP that failed, or a whole point that was refused or lies above the proved bound: splits the integer variable
    /// that is furthest from whole, by however little, or else any that has a finite range.
    /// </summary>
    private Branch[]? SplitBlindly(bool hasPoint)
    {
        var domain = worker.Domain;
        int? best = null;
        var bestError = -1.0;
        for (var j = 0; j < worker.Relaxation.ColumnCount; j++)
        {
            var value = hasPoint && j < worker.Point.Length ? Math.Clamp(worker.Point[j], domain.Lower[j], domain.Upper[j]) : 0;
            var error = Math.Abs(value - Math.Round(value));
            var width = domain.Upper[j] - domain.Lower[j];
            if (domain.IsInteger[j] && width > 0 && (error > 0 || width < 1e15) && error > bestError)
            {
                best = j;
                bestError = error;
            }
        }

        if (best is not { } index)
        {
            return null;
        }

        var floor = Math.Floor(bestError > 0 ? worker.Point[index] : (domain.Lower[index] + domain.Upper[index]) / 2);
        return
        [
            new Branch([new BoundChange(index, double.NegativeInfinity, floor)], []),
            new Branch([new BoundChange(index, floor + 1, double.PositiveInfinity)], []),
        ];
    }
}
