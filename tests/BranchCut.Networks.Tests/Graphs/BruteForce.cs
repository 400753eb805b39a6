namespace BranchCut.Networks.Tests;

/// <summary>Small random multigraphs, and answers about them by exhaustive search.</summary>
internal static class BruteForce
{
    public static Network RandomNetwork(Random random)
    {
        var count = random.Next(2, 8);
        var links = Enumerable.Range(0, random.Next(1, 14)).Select(index =>
        {
            var source = random.Next(count);
            return new Link(index, source, (source + random.Next(1, count)) % count, null);
        });
        return new Network("random", Enumerable.Range(0, count).Select(index => new Node(index, $"N{index}", null)), links);
    }

    /// <summary>Costs with many ties, zeros and bans.</summary>
    public static double[] RandomCosts(Network network, Random random) =>
        random.GetItems<double>([0, 0, 1, 1, 2, 3, 0.5, double.PositiveInfinity], network.ArcCount);

    public static List<Route> Paths(Network network, int source, int target, double[] costs)
    {
        var paths = new List<Route>();
        Extend([source], []);
        return paths;

        void Extend(int[] nodes, int[] arcs)
        {
            if (nodes[^1] == target)
            {
                paths.Add(new Route(arcs));
                return;
            }

            for (var arc = 0; arc < network.ArcCount; arc++)
            {
                if (network.Tail(arc) == nodes[^1] && !nodes.Contains(network.Head(arc)) && double.IsFinite(costs[arc]))
                {
                    Extend([.. nodes, network.Head(arc)], [.. arcs, arc]);
                }
            }
        }
    }
}
