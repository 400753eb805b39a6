namespace BranchCut;

/// <summary>
/// Scores a candidate by the product of its children's gains, which are probed until its pseudocosts rest on enough records
/// (Achterberg, Koch and Martin, 2005). A reliability of 0 is pseudocost branching, and no limit is strong branching.
/// </summary>
internal sealed class ReliabilityBranching(int reliability) : IBranchingRule
{
    private const int Lookahead = 8;
    private const int IterationLimit = 50;
    private const long FreeWork = 100_000;
    private long probingWork;

    private bool IsStrong => reliability == int.MaxValue;

    public IReadOnlyList<Branch> Split(BranchingContext context)
    {
        var ranked = Rank(context);
        Trial? best = null;
        var sinceBest = 0;
        var start = context.Work;
        using var probe = context.Probe();
        foreach (var guess in ranked)
        {
            var probes = ranked.Count > 1 && IsUnreliable(context, guess.Candidate) && CanAfford(context, start);
            var trial = probes ? Try(context, probe, guess.Candidate) : guess;
            var isDecisive = Math.Max(trial.Down.Bound, trial.Up.Bound) >= context.Cutoff;
            if (best is null || isDecisive || trial.Score > best.Score)
            {
                best = trial;
                sinceBest = 0;
            }

            if (isDecisive || (!IsStrong && ++sinceBest > Lookahead))
            {
                break;
            }
        }

        probingWork += context.Work - start;
        var down = best!.Candidate.Child(up: false).WithBound(best.Down.Bound);
        var up = best.Candidate.Child(up: true).WithBound(best.Up.Bound);
        return GoesUpFirst(context, best) ? [up, down] : [down, up];
    }

    private static List<Trial> Rank(BranchingContext context)
    {
        var ranked = new List<Trial>(context.Candidates.Count);
        foreach (var candidate in context.Candidates)
        {
            var down = new Side(context.Pseudocosts.Gain(candidate, up: false), double.NegativeInfinity);
            var up = new Side(context.Pseudocosts.Gain(candidate, up: true), double.NegativeInfinity);
            ranked.Add(new Trial(candidate, down, up));
        }

        ranked.Sort((a, b) => a.Score != b.Score ? b.Score.CompareTo(a.Score) : a.Candidate.Variable.Index - b.Candidate.Variable.Index);
        return ranked;
    }

    // Toward the incumbent if there is one. Otherwise up, which tends to decide more and so to reach a solution sooner.
    private static bool GoesUpFirst(BranchingContext context, Trial trial) =>
        context.Incumbent is { } incumbent ? trial.Candidate.ValueIn(incumbent) > trial.Candidate.Value : trial.Candidate.Fraction > 0.3;

    private static Trial Try(BranchingContext context, Probe probe, Candidate candidate)
    {
        var down = TrySide(context, probe, candidate, up: false);
        var up = down.Bound >= context.Cutoff ? new Side(0, double.NegativeInfinity) : TrySide(context, probe, candidate, up: true);
        return new Trial(candidate, down, up);
    }

    private static Side TrySide(BranchingContext context, Probe probe, Candidate candidate, bool up)
    {
        probe.Restrict(candidate, up);
        var result = probe.Solve(IterationLimit);
        probe.Reset();
        var gain = Math.Max(0, Math.Min(result.Objective, context.Cutoff) - context.Objective);
        context.Pseudocosts.Record(candidate, up, gain);
        return new Side(gain, result.Bound);
    }

    private bool IsUnreliable(BranchingContext context, Candidate candidate) =>
        Math.Min(context.Pseudocosts.Count(candidate, up: false), context.Pseudocosts.Count(candidate, up: true)) < reliability;

    // Probing may take about a third of all the work.
    private bool CanAfford(BranchingContext context, long start) =>
        !context.IsStopping && (IsStrong || probingWork + context.Work - start < FreeWork + (context.Work * 0.3));

    private readonly record struct Side(double Gain, double Bound);

    private sealed record Trial(Candidate Candidate, Side Down, Side Up)
    {
        // The floor keeps one side's gain in the score when the other's is zero.
        public double Score { get; } = Math.Max(Down.Gain, 1e-9 + (1e-4 * Up.Gain)) * Math.Max(Up.Gain, 1e-9 + (1e-4 * Down.Gain));
    }
}
