namespace BranchCut.Networks.Tests;

public class ConnectivityTests
{
    [Fact]
    public void Components_and_bridges_agree_with_exhaustive_search()
    {
        var random = new Random(3);
        for (var trial = 0; trial < 300; trial++)
        {
            var network = BruteForce.RandomNetwork(random);
            var firsts = network.Nodes.Select(node => network.Nodes.First(other => Joined(network, other.Index, node.Index, -1))).ToList();
            var bridges = network.Links.Where(link => !Joined(network, link.Source, link.Target, link.Index));
            Assert.Equal(firsts.Select(first => firsts.Distinct().ToList().IndexOf(first)), Connectivity.Components(network));
            Assert.Equal(bridges.Select(link => link.Index), Connectivity.Bridges(network));
        }
    }

    [Fact]
    public void A_long_chain_does_not_overflow_the_stack()
    {
        var chain = Network.Of("chain", [.. Enumerable.Range(0, 50_000).Select(i => ($"N{i}", $"N{i + 1}"))]);
        Assert.Equal(50_000, Connectivity.Bridges(chain).Count);
        Assert.Equal(0, Connectivity.Components(chain).Max());
    }

    private static bool Joined(Network network, int source, int target, int failed)
    {
        var costs = Enumerable.Range(0, network.ArcCount).Select(arc => Network.LinkOf(arc) == failed ? double.PositiveInfinity : 0);
        return BruteForce.Paths(network, source, target, [.. costs]).Count > 0;
    }
}
