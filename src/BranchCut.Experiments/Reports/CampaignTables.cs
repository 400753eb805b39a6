using System.Globalization;
using BranchCut.Experiments.Campaigns;
using BranchCut.Experiments.Documents;

namespace BranchCut.Experiments.Reports;

/// <summary>The tables of a contest that have a row for each contender.</summary>
internal static class CampaignTables
{
    private const double Level = 0.05;

    public static Sheet Summary(Contest contest, string suffix)
    {
        var baseline = Averages.Time(contest.Scores(contest.Baseline));
        var common = contest.ProvedByAll;
        IReadOnlyList<Cell> Row(Contender one)
        {
            var scores = contest.Scores(one);
            var failed = scores.Count(score => score.HasFailed);
            return
            [
                one.Name,
                Cell.Of(scores.Count(score => score.IsProved)),
                Cell.Of(failed) with { Tone = failed > 0 ? Tone.Bad : Tone.Muted },
                Cell.Of(Averages.Time(scores), 2),
                Cell.Of(Averages.Time(scores) / baseline, 2),
                Cell.Of(Averages.ShiftedGeometric(common.Select(round => (double)one.Scores[round].Nodes!), Averages.NodeShift)),
                Cell.Percent(scores.Average(score => score.Gap), 2),
                Cell.Of(Averages.OfAll([.. scores.Select(score => score.PrimalIntegral)]), 2),
                Cell.Of(Averages.OfAll([.. scores.Select(score => score.DualIntegral)]), 2),
            ];
        }

        return new Sheet(
            $"summary{suffix}",
            $"Summary of {Wording.Count(contest.Rounds.Count, "run")} for each setting",
            ["Setting", "Proved", "Failed", "Time (s)", "Time ratio", "Nodes", "Gap", "Primal integral (s)", "Dual integral (s)"],
            [.. contest.Contenders.Select(Row)])
        {
            Notes =
            [
                $"Time is the geometric mean with a shift of 1 s; a run without a proof counts as its limit. The ratio is to "
                + $"{contest.Baseline.Name}. Nodes have a shift of 100, over the {Wording.Count(common.Count, "run")} that every setting "
                + "proved. Gaps and integrals are plain means; a run that lacks a design or a bound has a gap of 100%.",
            ],
        };
    }

    public static Sheet Duels(Contest contest, string suffix)
    {
        List<Duel> duels = [.. contest.Contenders.Skip(1).Select(contest.Against)];
        var corrected = SignedRank.Holm([.. duels.Select(duel => duel.PValue)]);
        IReadOnlyList<Cell> Row(Duel duel, int index) =>
        [
            duel.Contender.Name,
            Cell.Of(duel.Ahead.Count),
            Cell.Of(duel.Behind.Count),
            Probability(duel.PValue),
            Probability(corrected[index]),
            corrected[index] >= Level ? new Cell("not significant", Tone.Muted) : duel.IsFaster ? "faster" : "slower",
        ];
        return new Sheet(
            $"significance{suffix}",
            $"Against {contest.Baseline.Name}, case by case",
            ["Setting", "Cases ahead", "Cases behind", "p", "p after Holm", "At the 5% level"],
            [.. duels.Select(Row)])
        {
            Notes =
            [
                "A setting is ahead where it is faster or, if neither has a proof, where its gap is smaller. The p-value is that of "
                + "Wilcoxon's two-sided signed-rank test on ln(time + 1 s), averaged over each case's seeds. It needs 6 cases to reach 5%.",
            ],
        };
    }

    public static Sheet Seeds(Contest contest, string suffix)
    {
        IReadOnlyList<Cell> Row(Contender one)
        {
            var bySeed = contest.Rounds.ToLookup(round => round.Seed, round => one.Scores[round]);
            var spreads = contest.ByCase(one).ToDictionary(scores => scores.Key, Spread);
            var widest = spreads.MaxBy(spread => spread.Value);
            return
            [
                one.Name,
                Cell.Of(bySeed.Min(scores => scores.Count(score => score.IsProved))),
                Cell.Of(bySeed.Max(scores => scores.Count(score => score.IsProved))),
                Cell.Of(bySeed.Min(Averages.Time), 2),
                Cell.Of(bySeed.Max(Averages.Time), 2),
                Cell.Of(Averages.Median(spreads.Values), 2),
                Cell.Of(widest.Value, 2),
                widest.Key,
            ];
        }

        return new Sheet(
            $"seeds{suffix}",
            $"The spread over {contest.Seeds.Count} seeds",
            ["Setting", "Fewest proved", "Most proved", "Best time (s)", "Worst time (s)", "Median spread", "Widest spread", "Widest on"],
            [.. contest.Contenders.Select(Row)])
        {
            Notes = ["The counts and mean times are those of single seeds. A case's spread is (slowest + 1 s) / (fastest + 1 s)."],
        };
    }

    private static double Spread(IEnumerable<Score> scores) =>
        (scores.Max(score => score.Seconds) + Averages.TimeShift) / (scores.Min(score => score.Seconds) + Averages.TimeShift);

    private static Cell Probability(double value) => new(value.ToString("G2", CultureInfo.InvariantCulture)) { Value = value };
}
