namespace BranchCut.Optical;

/// <summary>Each commodity's paths of fewest hops, for a local search to choose from. No bound rests on them.</summary>
internal sealed class CandidateRoutes
{
    /// <param name="network">The network.</param>
    /// <param name="commodities">What is routed.</param>
    /// <param name="hopsFor">For a commodity, 1 for each arc that it can take, and infinity for the others.</param>
    public CandidateRoutes(Network network, IReadOnlyList<Commodity> commodities, Func<int, double[]>? hopsFor = null)
    {
        // Listing a path costs a search for each of its nodes, so a large network gets fewer.
        var count = (int)Math.Clamp(2e6 / (1.0 + ((double)commodities.Count * network.ArcCount)), 2, 24);
        var finder = new RouteFinder(network);
        var hops = new double[network.ArcCount];
        Array.Fill(hops, 1);
        Routes = new Route[commodities.Count][];
        Arcs = new int[commodities.Count][][];
        for (var c = 0; c < commodities.Count; c++)
        {
            Deadline.Check();
            var (_, source, target, amount) = commodities[c];
            var before = hops;
            hops = hopsFor?.Invoke(c) ?? hops;
            var isRepeat = c > 0 && commodities[c - 1].Demand == commodities[c].Demand && hops.AsSpan().SequenceEqual(before);
            Routes[c] = isRepeat ? Routes[c - 1] : [.. finder.ByCost(source, target, hops, commodities[c].Limits).Take(count)];
            Arcs[c] = isRepeat ? Arcs[c - 1] : Array.ConvertAll(Routes[c], route => route.Arcs.ToArray());
            Total += (long)amount * Routes[c].Length;
        }
    }

    /// <summary>By commodity, shortest first.</summary>
    public Route[][] Routes { get; }

    /// <summary>The same as plain arrays, for inner loops.</summary>
    public int[][][] Arcs { get; }

    /// <summary>The number of pairs of a unit and a path.</summary>
    public long Total { get; }
}
