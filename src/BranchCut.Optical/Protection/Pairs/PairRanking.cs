namespace BranchCut.Optical;

/// <summary>
/// Lists pairs of simple paths that share no link, cheapest first. The two paths may see different costs, which makes even the
/// cheapest pair hard to find (Li, McCormick and Simchi-Levi, 1992), so this is a best-first search over beginnings of pairs.
/// With equal costs, Suurballe's algorithm bounds a beginning so well that few lead nowhere. Each thread needs its own ranking.
/// </summary>
internal sealed class PairRanking(Network network)
{
    private readonly PairFinder pairs = new(network);
    private readonly PathFinder paths = new(network);
    private readonly RouteFinder limited = new(network);
    private readonly double[] firstLeft = new double[network.ArcCount];
    private readonly double[] secondLeft = new double[network.ArcCount];
    private readonly int[] scratch = new int[network.Nodes.Count];
    private double[]? lengths;

    /// <summary>The work units used so far.</summary>
    public long Work { get; private set; }

    /// <summary>
    /// The pairs that cost less than a limit, each path within the route limits. If both paths have one array of costs, a pair comes
    /// in one order.
    /// </summary>
    public IEnumerable<PathPair> Below(
        double limit, int source, int target, double[] firstCosts, double[] secondCosts, RouteLimits? limits = null)
    {
        var query = new Query(source, target, firstCosts, secondCosts, limits ?? RouteLimits.None);
        var open = new PriorityQueue<PathPair, Rank>();
        var made = 0L;
        void Offer(PathPair begun, double least)
        {
            // Bounds that differ by rounding alone count as equal, so that ties are searched depth first.
            var bound = Bound(query, begun);
            if (bound < limit)
            {
                open.Enqueue(begun, new Rank(bound > least * (1 + 1e-13) ? bound : least, made++));
            }
        }

        var empty = new Route([]);
        Offer(new PathPair(empty, empty), 0);
        while (open.TryDequeue(out var begun, out var rank))
        {
            if (End(begun.Second, source) == target)
            {
                yield return begun;
                continue;
            }

            // Under limits even the first pair can take long to find.
            if (query.Limits != RouteLimits.None)
            {
                Deadline.Check();
            }

            var isOnFirst = End(begun.First, source) != target;
            Restrict(query, begun);
            var left = isOnFirst ? firstLeft : secondLeft;
            var path = isOnFirst ? begun.First : begun.Second;
            foreach (var arc in Array.FindAll(network.ArcsOut(End(path, source)).ToArray(), arc => double.IsFinite(left[arc])))
            {
                var longer = new Route([.. path.Arcs, arc]);
                if (query.Limits.Allow(network, longer))
                {
                    Offer(isOnFirst ? begun with { First = longer } : begun with { Second = longer }, rank.Bound);
                }
            }
        }
    }

    private int End(Route path, int source) => path.Hops == 0 ? source : network.Head(path.Arcs[^1]);

    /// <summary>No pair that begins so is cheaper.</summary>
    private double Bound(Query query, PathPair begun)
    {
        Work += pairs.Work;
        Restrict(query, begun);
        var spent = begun.First.Cost(query.FirstCosts) + begun.Second.Cost(query.SecondCosts);
        var end = End(begun.First, query.Source);
        var apart = LeastToFinish(query, begun.Second, secondLeft);
        if (end == query.Target)
        {
            return spent + apart;
        }

        apart += LeastToFinish(query, begun.First, firstLeft);
        for (var arc = 0; arc < firstLeft.Length; arc++)
        {
            firstLeft[arc] = Math.Min(firstLeft[arc], secondLeft[arc]);
        }

        return spent + Math.Max(apart, pairs.Cost(end, query.Source, query.Target, firstLeft));
    }

    /// <summary>At most the least cost at which one path can go on to the target within the limits.</summary>
    private double LeastToFinish(Query query, Route begun, double[] costs)
    {
        var end = End(begun, query.Source);
        var least = paths.Shortest(end, query.Target, costs, scratch, out var hops);
        if (double.IsFinite(least) && query.Limits.MaxLength is not null && !CanReach(query, begun, costs))
        {
            return double.PositiveInfinity;
        }

        if (query.Limits.MaxHops - begun.Hops is { } hopsLeft && hops > hopsLeft)
        {
            Work += hopsLeft * limited.Work;
            return limited.LeastCost(end, query.Target, costs, hopsLeft);
        }

        return least;
    }

    private bool CanReach(Query query, Route begun, double[] costs)
    {
        lengths ??= network.RequireLengths().ByArc();
        double[] open = [.. lengths.Select((km, arc) => double.IsFinite(costs[arc]) ? km : double.PositiveInfinity)];
        var km = begun.Cost(lengths) + paths.Shortest(End(begun, query.Source), query.Target, open, scratch, out _);
        return km <= query.Limits.Reach * (1 + 1e-12);
    }

    /// <summary>Sets the costs of the arcs that each path may still take.</summary>
    private void Restrict(Query query, PathPair begun)
    {
        query.FirstCosts.CopyTo(firstLeft, 0);
        query.SecondCosts.CopyTo(secondLeft, 0);
        BanNodesLeft(begun.First, firstLeft);
        BanNodesLeft(begun.Second, secondLeft);
        foreach (var arc in begun.First.Arcs)
        {
            BanLink(arc, secondLeft);
        }

        if (query.FirstCosts == query.SecondCosts && begun.First.Arcs is [var firstArc, ..])
        {
            foreach (var arc in network.ArcsOut(query.Source))
            {
                secondLeft[arc] = arc < firstArc ? double.PositiveInfinity : secondLeft[arc];
            }
        }
    }

    private void BanNodesLeft(Route path, double[] costs)
    {
        foreach (var taken in path.Arcs)
        {
            foreach (var arc in network.ArcsOut(network.Tail(taken)))
            {
                BanLink(arc, costs);
            }
        }
    }

    private static void BanLink(int arc, double[] costs) => costs[arc] = costs[Network.Reverse(arc)] = double.PositiveInfinity;

    private sealed record Query(int Source, int Target, double[] FirstCosts, double[] SecondCosts, RouteLimits Limits);

    private readonly record struct Rank(double Bound, long Made) : IComparable<Rank>
    {
        public int CompareTo(Rank other) => Bound == other.Bound ? other.Made.CompareTo(Made) : Bound.CompareTo(other.Bound);
    }
}
