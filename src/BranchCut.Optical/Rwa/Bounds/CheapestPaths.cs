using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace BranchCut.Optical;

/// <summary>The cheapest allowed path of each commodity, one source at a time.</summary>
internal sealed class CheapestPaths(RouteSpace space)
{
    // No price is less than this share of the highest, so that distances grow along every path of a tree.
    private const double LeastShare = 1e-9;

    private readonly Network network = space.Network;
    private readonly PathFinder finder = new(space.Network);
    private readonly double[] distances = new double[space.Network.Nodes.Count];
    private readonly double[] prices = new double[space.Network.ArcCount];
    private readonly int[] lastArcs = new int[space.Network.Nodes.Count];
    private readonly int[] path = new int[space.Network.Nodes.Count];

    /// <summary>The work units of going through all sources.</summary>
    public long Work { get; } = 1 + (space.Candidates is { } candidates
        ? candidates.Sum(routes => routes.Sum(route => 3L + route.Hops)) / 300
        : (((long)space.BySource.Length * space.Network.ArcCount) + space.Commodities.Count) / 40);

    /// <summary>The sum of the prices in use.</summary>
    public double TotalPrice => prices.Sum();

    /// <summary>Turns to a source, and to positive prices by arc, of which it raises the very least.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Grow(int source, double[] byArc)
    {
        TensorPrimitives.Max(byArc, LeastShare * TensorPrimitives.Max<double>(byArc), prices);
        if (space.Candidates is not null)
        {
            return;
        }

        finder.Distances(source, prices, distances);
        for (var arc = 0; arc < prices.Length; arc++)
        {
            var from = distances[network.Tail(arc)];
            var to = distances[network.Head(arc)];
            if (from + prices[arc] <= to && from < to)
            {
                lastArcs[network.Head(arc)] = arc;
            }
        }
    }

    /// <summary>The path of one of that source's commodities. It holds until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<int> PathOf(int commodity, out double price)
    {
        if (space.Candidates is { } candidates)
        {
            var cheapest = candidates[commodity].MinBy(route => route.Cost(prices))!;
            price = cheapest.Cost(prices);
            return cheapest.Arcs;
        }

        var (_, source, target, _) = space.Commodities[commodity];
        var first = path.Length;
        for (var node = target; node != source; node = network.Tail(path[first]))
        {
            path[--first] = lastArcs[node];
        }

        price = distances[target];
        return path.AsSpan(first);
    }
}
