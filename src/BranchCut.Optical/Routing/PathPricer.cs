namespace BranchCut.Optical;

/// <summary>
/// Prices paths by Dijkstra's algorithm. Every row on arcs is an <see cref="ArcUse"/> with an upper side, so its dual is a
/// nonnegative cost. If the shortest path is in the LP already, held down by branching, the next ones are tried in order.
/// </summary>
internal sealed class PathPricer(PathFlows flows) : IPricer
{
    private readonly PathFinder finder = new(flows.Network);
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
            if (cost < worth - context.Tolerance)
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
        Array.ForEach(costs, Array.Clear);
        foreach (var (extension, dual) in context.ExtendedRows)
        {
            var use = (ArcUse)extension;
            for (var k = 0; k < use.Commodities.Length; k++)
            {
                costs[use.Commodities[k]][use.Arc] -= dual * use.WeightAt(k);
            }
        }
    }

    private void AddBestUnknown(PricingContext context, PathKey shortest, double worth)
    {
        if (!context.Contains(shortest))
        {
            context.Add(flows.ColumnOf(shortest));
            return;
        }

        var commodity = flows.Commodities[shortest.Commodity];
        foreach (var route in finder.ByCost(commodity.Source, commodity.Target, costs[shortest.Commodity]))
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
