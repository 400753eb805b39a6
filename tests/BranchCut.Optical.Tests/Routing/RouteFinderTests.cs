namespace BranchCut.Optical.Tests;

public class RouteFinderTests
{
    public static TheoryData<int> Seeds => RandomNetworks.Seeds(120);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Paths_within_the_limits_come_as_brute_force_sorts_them(int seed)
    {
        var random = new Random(seed);
        var network = RandomNetworks.Ring(random, random.Next(3, 9), random.Next(8), () => random.Next(1, 6));
        double Cost() => random.Next(10) == 0 ? double.PositiveInfinity : random.Next(4);
        var finder = new RouteFinder(network);

        // One finder answers several questions, since it keeps distances between them.
        foreach (var demand in RandomNetworks.Demands(random, network, 4, () => 1))
        {
            double[] costs = [.. Enumerable.Range(0, network.ArcCount).Select(_ => Cost())];
            var limits = RandomNetworks.Limits(random);
            var expected = RandomNetworks.SimplePaths(network, demand.Source, demand.Target)
                .FindAll(route => double.IsFinite(route.Cost(costs)) && RandomNetworks.IsWithin(network, route, limits));

            var found = finder.ByCost(demand.Source, demand.Target, costs, limits).ToList();
            Assert.Equal(expected.Select(route => route.Cost(costs)).Order(), found.Select(route => route.Cost(costs)));
            Assert.Empty(expected.Except(found));

            var cheapest = finder.Cheapest(demand.Source, demand.Target, costs, limits);
            Assert.Equal(expected.Min(route => (double?)route.Cost(costs)), cheapest?.Cost(costs));
            Assert.True(cheapest is null || expected.Contains(cheapest));
        }
    }

    [Fact]
    public void A_path_as_long_as_the_limit_is_allowed_though_its_sum_rounds_up()
    {
        var lengths = new Queue<double>([0.1, 0.2, 0.4]);
        var network = RandomNetworks.Ring(new Random(0), nodes: 3, chords: 0, lengths.Dequeue);

        var route = new RouteFinder(network).Cheapest(0, 2, new double[network.ArcCount], new RouteLimits { MaxLength = 0.3 });

        Assert.Equal(2, route?.Hops);
    }
}
