using BranchCut.Experiments.Campaigns;

namespace BranchCut.Experiments.Tests;

public sealed class SignedRankTests
{
    [Theory]
    [InlineData(new double[] { }, 1)]
    [InlineData(new double[] { 1, 2, 3, 4, 5, 0 }, 2.0 / 32)]

    // The negative ranks sum to 3, and five of the 64 subsets of 1..6 do not exceed that: {}, {1}, {2}, {3}, {1, 2}.
    [InlineData(new double[] { 1, 2, -3, 4, 5, 6 }, 10.0 / 64)]

    // Darwin's maize, as in Fisher's Design of Experiments: a rank sum of 24, which 676 of the 32768 subsets do not exceed.
    [InlineData(new double[] { 6, 8, 14, 16, 23, 24, 28, 29, 41, -48, 49, 56, 60, -67, 75 }, 0.041259765625)]
    public void Worked_examples_agree(double[] differences, double expected) => Assert.Equal(expected, SignedRank.PValue(differences), 12);

    [Fact]
    public void With_ties_it_agrees_with_trying_all_signs()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 100; trial++)
        {
            double[] values = [.. Enumerable.Range(0, random.Next(1, 11)).Select(_ => random.Next(1, 5) * (random.Next(3) > 0 ? 1.0 : -1))];
            double[] sizes = [.. values.Select(Math.Abs)];
            double[] ranks = [.. sizes.Select(size => sizes.Count(s => s < size) + ((sizes.Count(s => s == size) + 1) / 2.0))];
            var seen = Math.Abs(ranks.Select((rank, i) => rank * Math.Sign(values[i])).Sum());
            var asExtreme = Enumerable.Range(0, 1 << values.Length)
                .Count(signs => Math.Abs(ranks.Select((rank, i) => ((signs >> i) & 1) == 1 ? rank : -rank).Sum()) >= seen);
            Assert.Equal(asExtreme / Math.Pow(2, values.Length), SignedRank.PValue(values), 12);
        }
    }

    [Fact]
    public void Many_differences_take_the_normal_approximation()
    {
        // Of the ranks 1..300 the first 200 are negative: (20100 - 22575) / sqrt(300 * 301 * 601 / 24) = -1.6459.
        Assert.Equal(0.0998, SignedRank.PValue(Enumerable.Range(1, 300).Select(rank => rank <= 200 ? -rank : (double)rank)), 4);
    }

    [Fact]
    public void Holm_multiplies_in_rising_order_and_keeps_that_order() =>
        Assert.Equal([0.03, 0.06, 0.06, 0.02], SignedRank.Holm([0.01, 0.04, 0.03, 0.005]).Select(p => Math.Round(p, 12)));
}
