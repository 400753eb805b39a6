namespace BranchCut.Networks.Tests;

public class PathRankingTests
{
    [Fact]
    public void Every_simple_path_comes_once_by_cost_and_then_hops()
    {
        var random = new Random(2);
        for (var trial = 0; trial < 500; trial++)
        {
            var network = BruteForce.RandomNetwork(random);
            var costs = BruteForce.RandomCosts(network, random);
            var target = random.Next(network.Nodes.Count);
            var expected = BruteForce.Paths(network, 0, target, costs);
            var ranked = new PathFinder(network).ByCost(0, target, costs).ToList();
            Assert.Equal(
                expected.Select(path => (path.Cost(costs), path.Hops)).Order(),
                ranked.Select(path => (path.Cost(costs), path.Hops)));
            Assert.True(expected.ToHashSet().SetEquals(ranked));
        }
    }

    [Fact]
    public void The_hundred_shortest_paths_from_London_to_Athens_have_their_known_lengths()
    {
        var network = InstanceReader.Read("europe28").Network;
        var costs = network.RequireLengths().SelectMany(length => new[] { length, length }).ToArray();
        var paths = new PathFinder(network).ByCost(network.Require("London"), network.Require("Athens"), costs).Take(100).ToList();
        Assert.Equal(5848, paths[^1].Cost(costs));
        Assert.Equal(527_966, paths.Sum(path => path.Cost(costs)));
    }

    [Fact]
    public void Other_searches_and_later_changes_of_cost_do_not_disturb_a_ranking()
    {
        var network = InstanceReader.Read("nsfnet").Network;
        var finder = new PathFinder(network);
        var costs = Enumerable.Repeat(1.0, network.ArcCount).ToArray();
        var alone = finder.ByCost(0, 13, costs).Take(30).ToList();
        var first = finder.ByCost(0, 13, costs);
        Array.Clear(costs);
        Assert.Equal(alone, first.Zip(finder.ByCost(5, 2, costs), (path, _) => path).Take(30));
    }
}
