namespace BranchCut.Optical;

/// <summary>
/// Cheap paths whose cost has a part for each link, the same for all commodities, and a part for each turn, from the conflict rows.
/// The cheapest walk to each target is a lower bound, exact unless it revisits a node. Where it is low enough, the allowed paths are
/// scanned, or else it guides a depth-first search over all simple paths.
/// </summary>
internal sealed class TurnOracle(PathFlows flows) : IRouteOracle
{
    private readonly Network network = flows.Network;
    private readonly double[] linkCosts = new double[flows.Network.Links.Count];
    private readonly List<ExtendedRow>[] rowsAtNode = [.. flows.Network.Nodes.Select(_ => new List<ExtendedRow>())];
    private readonly double[]?[] walksByTarget = new double[flows.Network.Nodes.Count][];
    private readonly PriorityQueue<int, double> queue = new();
    private readonly PathFinder finder = new(flows.Network);
    private readonly RouteFinder limited = new(flows.Network);
    private readonly Tolls tolls = new(flows.Network.ArcCount);
    private long steps;

    public long Work => 1 + (steps / 100);

    public void SetCosts(PricingContext context)
    {
        steps = 0;
        Array.Clear(walksByTarget);
        Array.Clear(linkCosts);
        tolls.Read(context);
        Array.ForEach(rowsAtNode, rows => rows.Clear());
        foreach (var row in context.ExtendedRows)
        {
            if (row.Extension is TransitSet set)
            {
                rowsAtNode[set.Node].Add(row);
            }
            else if (row.Extension is not FlowWeights)
            {
                linkCosts[Network.LinkOf(((ArcUse)row.Extension).Arc)] -= row.Dual;
            }
        }
    }

    public IEnumerable<PricedRoute> Below(double limit, int commodity)
    {
        var own = flows.Commodities[commodity];
        var walks = walksByTarget[own.Target] ??= FindWalksTo(own.Target);
        var least = double.PositiveInfinity;
        foreach (var arc in network.ArcsOut(own.Source))
        {
            least = Math.Min(least, walks[arc]);
        }

        if (least >= limit)
        {
            return [];
        }

        steps += flows.Options.Allowed?[commodity].Length ?? 0;
        return flows.Options.Allowed is null
            ? Completions(own, new Route([]), limit, walks).Select(route => flows.Priced(commodity, route, least))
            : flows.AllowedBelow(limit, commodity, route => CostIfBelow(limit, route, walks));
    }

    private double TurnCost(int arcIn, int arcOut)
    {
        var cost = 0.0;
        foreach (var (extension, dual) in rowsAtNode[network.Head(arcIn)])
        {
            cost -= ((TransitSet)extension).Holds(arcIn, arcOut) ? dual : 0;
        }

        return cost;
    }

    /// <summary>By arc, the cost of the cheapest walk to the target that starts with it.</summary>
    private double[] FindWalksTo(int target)
    {
        var walks = new double[network.ArcCount];
        Array.Fill(walks, double.PositiveInfinity);
        foreach (var arc in network.ArcsIn(target))
        {
            queue.Enqueue(arc, walks[arc] = linkCosts[Network.LinkOf(arc)]);
        }

        while (queue.TryDequeue(out var next, out var cost))
        {
            foreach (var arc in cost > walks[next] ? [] : network.ArcsIn(network.Tail(next)))
            {
                var through = linkCosts[Network.LinkOf(arc)] + TurnCost(arc, next) + cost;
                if (arc != Network.Reverse(next) && through < walks[arc])
                {
                    queue.Enqueue(arc, walks[arc] = through);
                }
            }
        }

        steps += 4 * walks.Length;
        return walks;
    }

    /// <summary>A route's cost, or positive infinity as soon as the walks show that it is not below the limit.</summary>
    private double CostIfBelow(double limit, Route route, double[] walks)
    {
        var arcs = route.Arcs;
        var cost = 0.0;
        for (var hop = 0; hop < arcs.Length; hop++)
        {
            if (cost + walks[arcs[hop]] >= limit)
            {
                return double.PositiveInfinity;
            }

            cost += linkCosts[Network.LinkOf(arcs[hop])] + (hop + 1 < arcs.Length ? TurnCost(arcs[hop], arcs[hop + 1]) : 0);
        }

        return cost;
    }

    /// <summary>
    /// The paths that begin so and go on at less than the cost that is left. The search turns back wherever the nodes already
    /// visited leave no way that is cheap enough, so it cannot get lost among links that cost nothing.
    /// </summary>
    private IEnumerable<Route> Completions(Commodity commodity, Route begun, double left, double[] walks)
    {
        var end = begun.Hops == 0 ? commodity.Source : network.Head(begun.Arcs[^1]);
        if (end == commodity.Target)
        {
            return [begun];
        }

        steps += 50 + walks.Length;
        int[] visited = [commodity.Source, .. begun.Arcs.ToArray().Select(network.Head)];
        double[] costs =
            [.. walks.Select((_, arc) => visited.Contains(network.Head(arc)) ? double.PositiveInfinity : linkCosts[Network.LinkOf(arc)])];
        costs = tolls.Add(commodity.Demand, costs);
        if (WayOn(commodity, begun, end, costs) is not { } direct || direct.Cost(costs) >= left)
        {
            return [];
        }

        return
            from arc in network.ArcsOut(end).ToArray().OrderBy(arc => arc != direct.Arcs[0])
            let turn = begun.Hops == 0 ? 0 : TurnCost(begun.Arcs[^1], arc)
            where double.IsFinite(costs[arc]) && turn + walks[arc] < left
            let longer = new Route([.. begun.Arcs, arc])
            where commodity.Limits.Allow(network, longer)
            from route in Completions(commodity, longer, left - turn - costs[arc], walks)
            select route;
    }

    /// <summary>The cheapest way from a beginning's end to the target that keeps the whole path within the limits.</summary>
    private Route? WayOn(Commodity commodity, Route begun, int end, double[] costs)
    {
        var limits = commodity.Limits;
        if (limits == RouteLimits.None)
        {
            return finder.Shortest(end, commodity.Target, costs);
        }

        var km = begun.Arcs.ToArray().Sum(arc => network.Links[Network.LinkOf(arc)].Length);
        var left = new RouteLimits { MaxHops = limits.MaxHops - begun.Hops, MaxLength = (limits.MaxLength * (1 + 1e-9)) - km };
        steps += 2 * costs.Length;
        return limited.Cheapest(end, commodity.Target, costs, left);
    }
}
