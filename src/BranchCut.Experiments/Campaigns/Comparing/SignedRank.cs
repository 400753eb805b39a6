using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace BranchCut.Experiments.Campaigns;

/// <summary>Wilcoxon's signed-rank test of whether paired differences lie symmetrically around 0.</summary>
internal static class SignedRank
{
    private const int MostExact = 200;

    /// <summary>The two-sided p-value. Differences of 0 are dropped, and equal sizes share their mean rank.</summary>
    public static double PValue(IEnumerable<double> differences)
    {
        double[] signed = [.. differences.Where(difference => difference != 0)];

        // Doubled, the mean ranks are whole.
        int[] ranks = [.. signed.Select(Math.Abs).Ranks(RankDefinition.Average).Select(rank => (int)Math.Round(2 * rank))];
        var total = ranks.Sum(rank => (long)rank);
        var positive = ranks.Where((_, i) => signed[i] > 0).Sum(rank => (long)rank);
        var smaller = Math.Min(positive, total - positive);
        var tail = ranks.Length <= MostExact
            ? ExactTail(ranks, (int)smaller)
            : Normal.CDF(total / 2.0, Math.Sqrt(ranks.Sum(rank => (double)rank * rank)) / 2, smaller);
        return Math.Min(1, 2 * tail);
    }

    /// <summary>Holm's correction: each p-value raised so that a level holds for all the tests together.</summary>
    public static double[] Holm(IReadOnlyList<double> pValues)
    {
        var corrected = new double[pValues.Count];
        var largest = 0.0;
        foreach (var (place, test) in Enumerable.Range(0, pValues.Count).OrderBy(i => pValues[i]).Index())
        {
            largest = Math.Max(largest, Math.Min(1, (pValues.Count - place) * pValues[test]));
            corrected[test] = largest;
        }

        return corrected;
    }

    // The chance that the ranks, each taken with probability 1/2, sum to at most the limit.
    private static double ExactTail(int[] ranks, int limit)
    {
        var chance = new double[limit + 1];
        chance[0] = 1;
        foreach (var rank in ranks)
        {
            for (var sum = limit; sum >= 0; sum--)
            {
                chance[sum] = (chance[sum] + (sum >= rank ? chance[sum - rank] : 0)) / 2;
            }
        }

        return chance.Sum();
    }
}
