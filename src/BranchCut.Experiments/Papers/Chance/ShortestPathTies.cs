namespace BranchCut.Experiments.Papers;

/// <summary>Tells whether the wavelengths of a shortest-path routing of all pairs can depend on how its ties are broken.</summary>
internal sealed class ShortestPathTies
{
    private readonly bool hasTies;
    private readonly int mostOnAnArc;

    public ShortestPathTies(Network network)
    {
        var hops = Enumerable.Range(0, network.Nodes.Count).Select(source => HopsFrom(network, source)).ToArray();
        var pairs = Demands.AllPairs(network);
        bool MayUse(Demand pair, int arc) =>
            hops[pair.Source][network.Tail(arc)] + 1 + hops[network.Head(arc)][pair.Target] == hops[pair.Source][pair.Target];
        var users = Enumerable.Range(0, network.ArcCount).Select(arc => pairs.Count(pair => MayUse(pair, arc))).ToList();

        // A pair with one shortest path may use just as many arcs as that has hops.
        hasTies = users.Sum() > pairs.Sum(pair => hops[pair.Source][pair.Target]);
        mostOnAnArc = users.Max();
    }

    /// <summary>
    /// False if paths are unique, or if even the fullest possible arc needs a wavelength for each connection: then every
    /// shortest-path routing costs its hops.
    /// </summary>
    public bool MayMatter(double load, double alpha) => hasTies && Math.Pow(load, mostOnAnArc) <= alpha * (1 + 1e-9);

    private static int[] HopsFrom(Network network, int source)
    {
        var hops = Enumerable.Repeat(-1, network.Nodes.Count).ToArray();
        hops[source] = 0;
        var queue = new Queue<int>([source]);
        while (queue.TryDequeue(out var node))
        {
            foreach (var arc in network.ArcsOut(node))
            {
                if (hops[network.Head(arc)] < 0)
                {
                    hops[network.Head(arc)] = hops[node] + 1;
                    queue.Enqueue(network.Head(arc));
                }
            }
        }

        return hops;
    }
}
