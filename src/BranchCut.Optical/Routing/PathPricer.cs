namespace BranchCut.Optical;

/// <summary>
/// Prices paths by Dijkstra's algorithm. Every row on arcs is an <see cref="ArcUse"/> with an upper side, so its dual is a
/// nonnegative cost. If the shortest path is in the LP already, held down by branching, the next ones are tried in order.
/// </summary>
internal sealed class PathPricer(PathFlows flows) : IPricer
{
    private readonly PathFinder finder = new(flows.Network);
    private readonly RouteFinder limited = new(flows.Network);
    private readonly double[] free = flows.Options.FreeCosts(flows.Network);
    private readonly double[][] costs = [.. flows.Commodities.Select(_ => new double[flows.Network.ArcCount])];
    private readonly int[] arcs = new int[flows.Network.Nodes.Count];

    public void Price(PricingContext context)
    {
        ReadDuals(context);
        var improvement = 0.0;
        for (var c = 0; c < costs.Length; c++)
        {
            var commodity = flows.Commodities[c];
            var worth = context.Dual(flows.Served(c));
            var cost = finder.Shortest(commodity.Source, commodity.Target, costs[c], arcs, out var hops);
            if (cost < worth - context.Tolerance && flows.Options.Allowed is { } allowed)
            {
                improvement += commodity.Amount * AddBestAllowed(context, c, allowed[c], worth);
            }
            else if (cost < worth - context.Tolerance)
            {
                improvement += commodity.Amount * (worth - cost);
                AddBestUnknown(context, new PathKey(c, new Route(arcs.AsSpan(0, hops))), worth);
            }
        }

        context.LimitImprovement(improvement);
        context.Spend(costs.Length * (1 + (flows.Network.ArcCount / 100)));
    }

    private void ReadDuals(PricingContext context)
    {
        Array.ForEach(costs, own => free.CopyTo(own, 0));
        foreach (var (extension, dual) in context.ExtendedRows)
        {
            var use = (ArcUse)extension;
            for (var k = 0; k < use.Commodities.Length; k++)
            {
                var own = costs[use.Commodities[k]];
                own[use.Arc] -= dual * use.WeightAt(k);
                own[Network.Reverse(use.Arc)] -= use.BothWays ? dual * use.WeightAt(k) : 0;
            }
        }
    }

    /// <summary>Returns how far the path's cost lies below the commodity's worth.</summary>
    private double AddBestAllowed(PricingContext context, int commodity, Route[] routes, double worth)
    {
        PathKey? best = null;
        var least = worth - context.Tolerance;
        foreach (var route in routes)
        {
            var cost = route.Cost(costs[commodity]);
            if (cost < least && !context.Contains(new PathKey(commodity, route)))
            {
                best = new PathKey(commodity, route);
                least = cost;
            }
        }

        context.Spend(routes.Length / 100);
        return best is not null && context.Add(flows.ColumnOf(best)) ? worth - least : 0;
    }

    private void AddBestUnknown(PricingContext context, PathKey shortest, double worth)
    {
        var commodity = flows.Commodities[shortest.Commodity];
        if (!context.Contains(shortest) && commodity.Limits.Allow(flows.Network, shortest.Route))
        {
            context.Add(flows.ColumnOf(shortest));
            return;
        }

        foreach (var route in limited.ByCost(commodity.Source, commodity.Target, costs[shortest.Commodity], commodity.Limits))
        {
            context.Spend(flows.Network.Nodes.Count / 2);
            var path = shortest with { Route = route };
            if (route.Cost(costs[path.Commodity]) >= worth - context.Tolerance)
            {
                return;
            }

            if (!context.Contains(path))
            {
                context.Add(flows.ColumnOf(path));
                return;
            }
        }
    }
}
