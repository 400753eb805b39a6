namespace BranchCut.Networks.Tests;

public class PathFinderTests
{
    private static readonly Network Square = Network.Of("square", ("A", "B"), ("A", "C"), ("C", "D"), ("B", "D"));

    [Fact]
    public void Paths_and_distances_agree_with_exhaustive_search()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 300; trial++)
        {
            var network = BruteForce.RandomNetwork(random);
            var costs = BruteForce.RandomCosts(network, random);
            var finder = new PathFinder(network);
            var distances = new double[network.Nodes.Count];
            finder.Distances(0, costs, distances);
            for (var target = 0; target < distances.Length; target++)
            {
                var all = BruteForce.Paths(network, 0, target, costs);
                var best = all.MinBy(path => (path.Cost(costs), path.Hops));
                var found = finder.Shortest(0, target, costs);
                Assert.Equal(best?.Cost(costs) ?? double.PositiveInfinity, distances[target]);
                Assert.Equal(best?.Cost(costs), found?.Cost(costs));
                Assert.Equal(best?.Hops, found?.Hops);
                Assert.True(found is null || all.Contains(found));

                var unbanned = BruteForce.Paths(network, 0, target, new double[network.ArcCount]);
                Assert.Equal(unbanned.MinBy(path => path.Hops), finder.FewestHops(0, target));
            }
        }
    }

    [Fact]
    public void Fewest_hops_breaks_ties_by_the_order_of_links() =>
        Assert.Equal([0, 1, 3], new PathFinder(Square).FewestHops(0, 3)!.Nodes(Square));

    [Fact]
    public void No_path_costs_infinity_and_has_no_hops()
    {
        var banned = Enumerable.Repeat(double.PositiveInfinity, Square.ArcCount).ToArray();
        Assert.Equal(double.PositiveInfinity, new PathFinder(Square).Shortest(0, 3, banned, new int[4], out var hops));
        Assert.Equal(0, hops);
    }

    [Fact]
    public void Searching_into_a_buffer_allocates_nothing()
    {
        var finder = new PathFinder(Square);
        var costs = new double[Square.ArcCount];
        var arcs = new int[4];
        var distances = new double[4];
        Search();
        var before = GC.GetAllocatedBytesForCurrentThread();
        Search();
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());

        void Search()
        {
            finder.Shortest(0, 3, costs, arcs, out _);
            finder.Distances(1, costs, distances);
        }
    }

    [Fact]
    public void Costs_that_are_negative_or_by_link_are_refused()
    {
        var finder = new PathFinder(Square);
        Assert.Throws<ArgumentException>(() => finder.Shortest(0, 3, [-1, 1, 1, 1, 1, 1, 1, 1]));
        Assert.Throws<ArgumentException>(() => finder.ByCost(0, 3, new double[Square.Links.Count]));
    }
}
