namespace BranchCut.Optical.Tests;

public class MaxHalfSplitTests
{
    [Fact]
    public void Random_max_half_flows_split_into_disjoint_pairs()
    {
        var splits = 0;
        for (var seed = 0; seed < 600; seed++)
        {
            // Single paths, drawn with no thought of pairs.
            var random = new Random(seed);
            var network = RandomNetworks.Ring(random, random.Next(4, 8), random.Next(3, 9));
            var paths = RandomNetworks.SimplePaths(network, 0, 2);
            var requests = random.Next(1, 7);
            var scale = seed % 3 == 0 ? 1000 : 1;
            var flow = new int[network.ArcCount];
            var drawn = 0;
            for (var attempt = 0; attempt < 500 && drawn < 2 * requests; attempt++)
            {
                var arcs = paths[random.Next(paths.Count)].Arcs.ToArray();
                if (arcs.All(arc => flow[arc] + flow[Network.Reverse(arc)] < requests * scale))
                {
                    Array.ForEach(arcs, arc => flow[arc] += scale);
                    drawn++;
                }
            }

            if (drawn == 2 * requests)
            {
                AssertSplits(network, requests * scale, flow);
                splits++;
            }
        }

        Assert.InRange(splits, 300, 600);
    }

    private static void AssertSplits(Network network, int requests, int[] flow)
    {
        var routes = MaxHalfSplit.Split(network, new Commodity(0, 0, 2, requests), [.. flow]);
        var problem = new ProtectionProblem(network, [new Demand(0, 2, requests)], wavelengths: 1);
        Assert.Empty(ProtectionVerifier.Verify(problem, new ProtectionDesign(flow, routes)).Faults);
        Assert.InRange(routes.Count, 1, 2 * network.ArcCount);
    }
}
