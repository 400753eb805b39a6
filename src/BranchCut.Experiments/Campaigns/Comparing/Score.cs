namespace BranchCut.Experiments.Campaigns;

/// <summary>A finished run.</summary>
internal sealed record Trial(PlannedRun Run, RunRecord Record);

/// <summary>What a run achieved, in the measures that are compared. Smaller is better in each.</summary>
/// <param name="Trial">The run; for a group, its fastest, or else the one with the smallest gap.</param>
/// <param name="Seconds">The time to a proof. Without one it is the time limit.</param>
/// <param name="Gap">From 0, for a proof, to 1, for a run that lacks a design or a bound.</param>
internal sealed record Score(Trial Trial, double Seconds, double Gap)
{
    public bool IsProved => Trial.Record.Answer is { IsProved: true };

    /// <summary>Whether the process crashed, overran a cap or refused its input.</summary>
    public bool HasFailed => Trial.Record.Ending != Ending.Finished;

    public long? Nodes => Trial.Record.Answer?.Nodes;

    public double? PrimalIntegral { get; init; }

    public double? DualIntegral { get; init; }

    /// <summary>A run's score. The integrals need its history, and the best design of its case.</summary>
    public static Score Of(Trial trial, IReadOnlyList<Moment>? history, double? reference)
    {
        var limit = trial.Run.Limits.Seconds;
        var answer = trial.Record.Answer;
        var score = answer is { IsProved: true }
            ? new Score(trial, Math.Min(trial.Record.Seconds, limit), 0)
            : new Score(trial, limit, answer?.Objective is { } objective ? Integrals.Distance(answer.Bound, objective) : 1);

        // A run of ours that failed has shown nothing all along, and so has any run of a case with no design.
        var moments = history ?? (trial.Run.Outside is null && score.HasFailed ? [] : null);
        double? Integral(Func<Moment, double?> value) =>
            moments is null ? null : reference is { } best ? Integrals.Of(moments, value, best, score.Seconds) : score.Seconds;
        return score with { PrimalIntegral = Integral(moment => moment.Objective), DualIntegral = Integral(moment => moment.Bound) };
    }

    /// <summary>The best of several runs on one case.</summary>
    public static Score Best(IReadOnlyList<Score> scores) =>
        scores.OrderByDescending(score => score.IsProved).ThenBy(score => score.Gap).ThenBy(score => score.Seconds)
            .ThenBy(score => score.HasFailed).ThenBy(score => score.Trial.Record.Status == Answer.NotApplicable).First() with
        {
            PrimalIntegral = scores.Min(score => score.PrimalIntegral),
            DualIntegral = scores.Min(score => score.DualIntegral),
        };
}
