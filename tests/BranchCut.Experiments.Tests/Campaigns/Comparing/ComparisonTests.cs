using BranchCut.Experiments.Campaigns;

namespace BranchCut.Experiments.Tests;

public sealed class ComparisonTests
{
    private static readonly Answer Proof = new("optimal", 100, 100, 0);

    [Fact]
    public void Means_profiles_and_duels_agree_with_a_worked_example()
    {
        var contest = Compare(
            Trial("a", "x", 1, Proof with { Nodes = 300 }),
            Trial("b", "x", 3, Proof with { Nodes = 800 }),
            Trial("c", "x", 7, Proof),
            Trial("a", "y", 0.5, Proof),
            Trial("b", "y", 15, Proof),
            Trial("c", "y", 70, new Answer("feasible", 125, 100, 9))).Contests.Single();
        var (x, y) = (contest.Contenders[0], contest.Contenders[1]);

        // 2 * 4 * 8 = 4^3; and 1.5 * 16 * 64 = 1536, since a run without a proof counts as the limit of 63.
        Assert.Equal(3, Averages.Time(contest.Scores(x))!.Value, 9);
        Assert.Equal(Math.Cbrt(1536) - 1, Averages.Time(contest.Scores(y))!.Value, 9);

        // 400 * 900 = 600^2.
        var nodes = contest.ProvedByAll.Select(round => (double)x.Scores[round].Nodes!);
        Assert.Equal(500, Averages.ShiftedGeometric(nodes, Averages.NodeShift)!.Value, 9);
        Assert.Equal([0, 0, 0.2], contest.Scores(y).Select(score => score.Gap));
        Assert.Equal([1, 1, 2], contest.Ratios(x));
        Assert.Equal([1, 5], contest.Ratios(y));

        // The ranks are -1, 2 and 3, and two of the eight subsets sum to at most 1.
        var duel = contest.Against(y);
        Assert.Equal(["a"], duel.Ahead);
        Assert.Equal(["b", "c"], duel.Behind);
        Assert.Equal(0.5, duel.PValue);
    }

    [Fact]
    public void Seeds_of_one_case_are_one_sample()
    {
        var trials = Enumerable.Range(1, 10).SelectMany(seed => new[] { Trial("a", "x", 1, Proof, seed), Trial("a", "y", 9, Proof, seed) });
        var contest = Compare([.. trials]).Contests.Single();
        Assert.Equal(1, contest.Against(contest.Contenders[1]).PValue);
    }

    [Fact]
    public void A_group_counts_as_its_best_member_on_each_case()
    {
        static Trial Peer(Trial trial) => trial with { Run = trial.Run with { Group = "peers" } };
        var contest = Compare(
            Trial("a", "x", 1, Proof),
            Trial("b", "x", 1, Proof),
            Peer(Trial("a", "y", 2, Proof)),
            Peer(Trial("b", "y", 1, null)),
            Peer(Trial("a", "z", 5, Proof)),
            Peer(Trial("b", "z", 8, Proof))).Contests.Single();
        Assert.Equal([2, 8], contest.Scores(contest.Contenders.Single(one => one.Name == "peers")).Select(score => score.Seconds));
        Assert.Equal([2, 63], contest.Scores(contest.Contenders.Single(one => one.Name == "y")).Select(score => score.Seconds));
    }

    [Fact]
    public void Integrals_agree_with_a_worked_example()
    {
        Moment[] history = [new(1, null, 50), new(2, 200, 50), new(4, 125, 80), new(9, 100, 80), new(12, 100, 100)];

        // No design for 2 s, then 2 s at 1/2 and 5 s at 1/5. No bound for 1 s, then 3 s at 1/2 and 6 s at 1/5.
        Assert.Equal(4, Integrals.Of(history, moment => moment.Objective, 100, 10), 9);
        Assert.Equal(3.7, Integrals.Of(history, moment => moment.Bound, 100, 10), 9);
    }

    [Theory]
    [InlineData("feasible", 110.0, 100.0, false, 0)]
    [InlineData("feasible", 110.0, 100.00001, false, 0)]
    [InlineData("feasible", 110.0, 101.0, false, 1)]
    [InlineData("feasible", 99.0, null, false, 1)]
    [InlineData("optimal", 101.0, null, false, 1)]
    [InlineData("infeasible", null, null, false, 1)]
    [InlineData("unbounded", null, null, false, 1)]
    [InlineData("feasible", 90.0, 110.0, true, 0)]
    [InlineData("feasible", 90.0, 99.0, true, 1)]
    public void A_claim_that_a_design_refutes_is_a_contradiction(string status, double? value, double? bound, bool maximizes, int count)
    {
        var other = new Answer(status, value, bound, null) { Maximizes = maximizes };
        Assert.Equal(count, Compare(Trial("a", "x", 1, Proof), Trial("a", "y", 1, other)).Contradictions.Count);
    }

    private static Trial Trial(string name, string setting, double seconds, Answer? answer, int seed = 1) => new(
        new PlannedRun(name, setting, seed, [], new RunLimits(63)),
        new RunRecord(answer is null ? Ending.Crashed : Ending.Finished, seconds) { Answer = answer });

    private static Comparison Compare(params Trial[] trials) =>
        new(new Campaign("test", [.. trials.Select(trial => trial.Run)]), trials, _ => null);
}
