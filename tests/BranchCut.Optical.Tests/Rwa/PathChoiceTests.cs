namespace BranchCut.Optical.Tests;

public class PathChoiceTests
{
    public static TheoryData<int> Seeds => RandomNetworks.Seeds(12);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void EachDiversePathIsTheCheapestNewOneWhenUsedLinksCostDouble(int seed)
    {
        var network = RandomNetworks.Ring(new Random(seed), 7, seed % 5);
        var left = RandomNetworks.SimplePaths(network, 0, 3);
        var routes = PathChoices.Diverse(network, 0, 3, 5);
        Assert.Equal(Math.Min(5, left.Count), routes.Length);
        var uses = new int[network.Links.Count];
        int Cost(Route route) => route.Arcs.ToArray().Sum(arc => 1 << uses[arc / 2]);
        foreach (var route in routes)
        {
            Assert.Equal(left.Min(Cost), Cost(route));
            Assert.True(left.Remove(route));
            Array.ForEach(route.Arcs.ToArray(), arc => uses[arc / 2]++);
        }
    }

    [Theory]
    [InlineData(PathChoice.Length, 2)]
    [InlineData(PathChoice.Hops, 1)]
    public void TheFirstPathIsTheShortestByTheChosenMeasure(PathChoice choice, int hops)
    {
        var triangle = Network.Of("triangle", ("A", "B", 1), ("B", "C", 1), ("A", "C", 5));
        Assert.Equal(hops, choice.List(triangle, [new Commodity(0, 0, 2, 1)], 1)[0].Single().Hops);
    }
}
