namespace BranchCut.Optical.Tests;

/// <summary>Small seeded networks, and brute force on them that shares nothing with the solvers.</summary>
internal static class RandomNetworks
{
    /// <summary>A ring with chords, some of which may be parallel to other links.</summary>
    public static Network Ring(Random random, int nodes, int chords, Func<double>? length = null)
    {
        var links = Enumerable.Range(0, nodes).Select(node => new Link(node, node, (node + 1) % nodes, length?.Invoke())).ToList();
        while (links.Count < nodes + chords)
        {
            var source = random.Next(nodes);
            links.Add(new Link(links.Count, source, (source + 1 + random.Next(nodes - 1)) % nodes, length?.Invoke()));
        }

        return new Network("random", Enumerable.Range(0, nodes).Select(node => new Node(node, $"N{node}", null)), links);
    }

    /// <summary>Demands between distinct ordered pairs.</summary>
    public static List<Demand> Demands(Random random, Network network, int count, Func<decimal> value) =>
        [.. Networks.Demands.AllPairs(network).OrderBy(_ => random.Next()).Take(count).Select(demand => demand with { Value = value() })];

    public static List<Route> SimplePaths(Network network, int source, int target)
    {
        var paths = new List<Route>();
        void Walk(int node, List<int> arcs, HashSet<int> visited)
        {
            if (node == target)
            {
                paths.Add(new Route(arcs));
                return;
            }

            foreach (var arc in network.ArcsOut(node).ToArray().Where(arc => !visited.Contains(network.Head(arc))))
            {
                Walk(network.Head(arc), [.. arcs, arc], [.. visited, network.Head(arc)]);
            }
        }

        Walk(source, [], [source]);
        return paths;
    }

    /// <summary>A limit on hops, on length, on both or on neither, for links of a few km.</summary>
    public static RouteLimits Limits(Random random) => new()
    {
        MaxHops = random.Next(2) == 0 ? null : random.Next(1, 5),
        MaxLength = random.Next(2) == 0 ? null : random.Next(3, 14),
    };

    public static bool IsWithin(Network network, Route route, RouteLimits limits) =>
        !(route.Hops > limits.MaxHops) && !(route.Arcs.ToArray().Sum(arc => network.Links[arc / 2].Length) > limits.MaxLength);

    public static TheoryData<int> Seeds(int count) => [.. Enumerable.Range(0, count)];
}
