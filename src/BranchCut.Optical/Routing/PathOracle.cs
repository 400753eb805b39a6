namespace BranchCut.Optical;

/// <summary>
/// Cheap paths by Dijkstra's algorithm, and then the next ones in order. Every row on arcs has only an upper
/// side, so its dual is a nonnegative cost.
/// </summary>
internal sealed class PathOracle(PathFlows flows) : IRouteOracle
{
    private readonly PathFinder finder = new(flows.Network);
    private readonly RouteFinder limited = new(flows.Network);
    private readonly double[] free = flows.Options.FreeCosts(flows.Network);
    private readonly double[][] costs = [.. flows.Commodities.Select(_ => new double[flows.Network.ArcCount])];
    private readonly Tolls tolls = new(flows.Network.ArcCount);
    private readonly int[] arcs = new int[flows.Network.Nodes.Count];

    public long Work { get; private set; }

    public void SetCosts(PricingContext context)
    {
        Work = 0;
        Array.ForEach(costs, own => free.CopyTo(own, 0));
        foreach (var (extension, dual) in context.ExtendedRows)
        {
            if (extension is not FlowWeights)
            {
                Charge((ArcUse)extension, dual);
            }
        }

        tolls.Read(context);
        for (var c = 0; c < costs.Length; c++)
        {
            costs[c] = tolls.Add(flows.Commodities[c].Demand, costs[c]);
        }
    }

    public IEnumerable<PricedRoute> Below(double limit, int commodity)
    {
        var (_, source, target, _) = flows.Commodities[commodity];
        Work += 1 + (flows.Network.ArcCount / 100);
        var least = finder.Shortest(source, target, costs[commodity], arcs, out var hops);
        return least < limit ? Ranked(limit, commodity, new Route(arcs.AsSpan(0, hops))) : [];
    }

    private void Charge(ArcUse use, double dual)
    {
        for (var k = 0; k < use.Commodities.Length; k++)
        {
            var own = costs[use.Commodities[k]];
            own[use.Arc] -= dual * use.WeightAt(k);
            own[Network.Reverse(use.Arc)] -= use.BothWays ? dual * use.WeightAt(k) : 0;
        }
    }

    private IEnumerable<PricedRoute> Ranked(double limit, int commodity, Route shortest)
    {
        double Cost(Route route) => route.Cost(costs[commodity]);
        if (flows.Options.Allowed is { } allowed)
        {
            Work += allowed[commodity].Length / 100;
            return flows.AllowedBelow(limit, commodity, Cost);
        }

        return ByCost(commodity, shortest).TakeWhile(route => Cost(route) < limit)
            .Select(route => flows.Priced(commodity, route, Cost(route)));
    }

    // The shortest path is usually the one that is wanted, and then no ranking is started.
    private IEnumerable<Route> ByCost(int commodity, Route shortest)
    {
        var own = flows.Commodities[commodity];
        if (own.Limits.Allow(flows.Network, shortest))
        {
            yield return shortest;
        }

        foreach (var route in limited.ByCost(own.Source, own.Target, costs[commodity], own.Limits))
        {
            Work += flows.Network.Nodes.Count / 2;
            yield return route;
        }
    }
}
