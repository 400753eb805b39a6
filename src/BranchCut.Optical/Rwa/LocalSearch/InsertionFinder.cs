using System.Runtime.CompilerServices;

namespace BranchCut.Optical;

/// <summary>
/// Finds where a lightpath is cheapest to put: a path costs its arcs' prices, and a toll for each lightpath that it would eject.
/// Without candidate paths this is an A* search on each wavelength, which ends as soon as it cannot beat an earlier one.
/// </summary>
internal sealed class InsertionFinder
{
    public const int Nobody = 0;

    private readonly RouteSpace space;
    private readonly Network network;
    private readonly float[] prices;
    private readonly float[]?[] distancesTo;
    private readonly Label[] labels;
    private readonly int[] open;
    private readonly int[] path;
    private int hops;
    private long stamp;

    public InsertionFinder(RouteSpace space, float[] prices)
    {
        this.space = space;
        this.prices = prices;
        network = space.Network;
        distancesTo = new float[network.Nodes.Count][];
        labels = new Label[network.Nodes.Count];
        open = new int[network.Nodes.Count];
        path = new int[network.Nodes.Count];
        Cheapest = space.Candidates is { } candidates
            ? Array.ConvertAll(candidates, routes => routes.Min(route => PriceOf(route.Arcs)))
            : [.. space.Commodities.Select(pair => (distancesTo[pair.Target] ??= DistancesTo(pair.Target))[pair.Source])];
    }

    /// <summary>By commodity, the price of its cheapest path.</summary>
    public float[] Cheapest { get; }

    /// <summary>The path of the last successful search.</summary>
    public ReadOnlySpan<int> Path => path.AsSpan(0, hops);

    /// <summary>The arcs looked at so far.</summary>
    public long Steps { get; private set; }

    public float PriceOf(ReadOnlySpan<int> arcs)
    {
        var price = 0f;
        foreach (var arc in arcs)
        {
            price += prices[arc];
        }

        return price;
    }

    /// <summary>The wavelength of the cheapest insertion, if one costs less than the limit.</summary>
    /// <param name="commodity">The lightpath's commodity.</param>
    /// <param name="owners">By wavelength and arc, the lightpath there, or <see cref="Nobody"/>.</param>
    /// <param name="tolls">By lightpath; nothing for <see cref="Nobody"/>.</param>
    /// <param name="first">The wavelength that wins ties.</param>
    /// <param name="limit">The cost to beat.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int? Find(int commodity, int[][] owners, float[] tolls, int first, float limit)
    {
        int? best = null;
        var (_, source, target, _) = space.Commodities[commodity];
        var routes = space.Candidates?[commodity];
        var cheapest = Cheapest[commodity];
        for (var k = 0; k < owners.Length; k++)
        {
            var w = first + k < owners.Length ? first + k : first + k - owners.Length;
            var cost = routes is not null ? TryCandidates(routes, owners[w], tolls, limit)
                : cheapest + LeastToll(network.ArcsIn(target), owners[w], tolls) < limit ? Search(source, target, owners[w], tolls, limit)
                : limit;
            if (cost < limit)
            {
                limit = cost;
                best = w;
            }
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float LeastToll(ReadOnlySpan<int> arcs, int[] owners, float[] tolls)
    {
        var least = float.MaxValue;
        foreach (var arc in arcs)
        {
            least = float.MinNative(least, tolls[owners[arc]]);
        }

        Steps += arcs.Length / 2;
        return least;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float TryCandidates(Route[] routes, int[] owners, float[] tolls, float limit)
    {
        foreach (var route in routes)
        {
            var cost = 0f;
            var last = Nobody;
            foreach (var arc in route.Arcs)
            {
                cost += prices[arc] + (owners[arc] == last ? 0 : tolls[owners[arc]]);
                last = owners[arc];
            }

            Steps += route.Hops;
            if (cost < limit)
            {
                limit = cost;
                hops = route.Hops;
                route.Arcs.CopyTo(path);
            }
        }

        return limit;
    }

    // A lightpath's toll is paid once for a stretch of arcs that it shares with the path.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float Search(int source, int target, int[] owners, float[] tolls, float limit)
    {
        var ahead = distancesTo[target]!;
        var now = ++stamp;
        labels[source] = new Label(now, 0, ahead[source], -1, Nobody);
        open[0] = source;
        for (var count = 1; count > 0;)
        {
            var place = PlaceOfNearest(count);
            var node = open[place];
            var label = labels[node];
            if (node == target)
            {
                Trace(source, target);
                return label.Cost;
            }

            // No path improves on a closed node, whatever rounding does.
            open[place] = open[--count];
            labels[node] = label with { Cost = float.NegativeInfinity };
            var arcs = network.ArcsOut(node);
            Steps += 4 + arcs.Length + (count / 4);
            foreach (var arc in arcs)
            {
                var owner = owners[arc];
                var head = network.Head(arc);
                var cost = label.Cost + prices[arc] + (owner == label.Owner ? 0 : tolls[owner]);
                var estimate = cost + ahead[head];
                if (estimate < limit && (labels[head].Stamp != now || cost < labels[head].Cost))
                {
                    if (labels[head].Stamp != now)
                    {
                        open[count++] = head;
                    }

                    labels[head] = new Label(now, cost, estimate, arc, owner);
                }
            }
        }

        return limit;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int PlaceOfNearest(int count)
    {
        var place = 0;
        var least = float.PositiveInfinity;
        for (var k = 0; k < count; k++)
        {
            if (labels[open[k]].Estimate is var estimate && estimate < least)
            {
                least = estimate;
                place = k;
            }
        }

        return place;
    }

    private void Trace(int source, int target)
    {
        hops = 0;
        for (var node = target; node != source; node = network.Tail(labels[node].Arc))
        {
            path[hops++] = labels[node].Arc;
        }

        Array.Reverse(path, 0, hops);
    }

    private float[] DistancesTo(int target)
    {
        var backwards = new double[prices.Length];
        for (var arc = 0; arc < prices.Length; arc++)
        {
            backwards[arc] = prices[Network.Reverse(arc)];
        }

        var distances = new double[network.Nodes.Count];
        new PathFinder(network).Distances(target, backwards, distances);
        Steps += 5 * prices.Length;
        return Array.ConvertAll(distances, distance => (float)distance);
    }

    private readonly record struct Label(long Stamp, float Cost, float Estimate, int Arc, int Owner);
}
