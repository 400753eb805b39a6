namespace BranchCut.Optical.Tests;

public class PairRankingTests
{
    public static TheoryData<int> Seeds => RandomNetworks.Seeds(60);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Pairs_come_as_brute_force_sorts_them(int seed)
    {
        var random = new Random(seed);
        var network = RandomNetworks.Ring(random, random.Next(3, 8), random.Next(6));
        double[] Costs() => [.. Enumerable.Range(0, network.ArcCount).Select(_ => (double)random.Next(4))];
        var first = Costs();
        var second = seed % 2 == 0 ? first : Costs();
        double Cost(PathPair pair) => pair.First.Cost(first) + pair.Second.Cost(second);
        var all = TinyProtection.AllPairs(network, 0, 2);
        var limit = all.Min(Cost) + random.Next(8);
        var expected = all.Where(pair => Cost(pair) < limit && (first != second || pair.First.Arcs[0] < pair.Second.Arcs[0])).ToList();

        var ranked = new PairRanking(network).Below(limit, 0, 2, first, second).ToList();
        Assert.Equal(expected.Select(Cost).Order(), ranked.Select(Cost));
        Assert.Empty(expected.Except(ranked));

        var shortest = new PairFinder(network).Shortest(0, 2, first)!;
        Assert.Contains(shortest, all);
        double EqualCost(PathPair pair) => pair.First.Cost(first) + pair.Second.Cost(first);
        Assert.Equal(all.Min(EqualCost), EqualCost(shortest));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Both_paths_of_a_pair_keep_to_the_route_limits(int seed)
    {
        var random = new Random(seed);
        var network = RandomNetworks.Ring(random, random.Next(3, 7), random.Next(2, 7), () => random.Next(1, 6));
        double[] Costs() => [.. Enumerable.Range(0, network.ArcCount).Select(_ => (double)random.Next(4))];
        var (first, second, limits) = (Costs(), Costs(), RandomNetworks.Limits(random));
        double Cost(PathPair pair) => pair.First.Cost(first) + pair.Second.Cost(second);
        bool IsWithin(Route route) => RandomNetworks.IsWithin(network, route, limits);
        var expected = TinyProtection.AllPairs(network, 0, 2).Where(pair => IsWithin(pair.First) && IsWithin(pair.Second)).ToList();

        var ranked = new PairRanking(network).Below(double.PositiveInfinity, 0, 2, first, second, limits).ToList();
        Assert.Equal(expected.Select(Cost).Order(), ranked.Select(Cost));
        Assert.Empty(expected.Except(ranked));
    }
}
