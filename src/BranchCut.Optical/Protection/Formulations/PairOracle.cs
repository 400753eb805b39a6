namespace BranchCut.Optical;

/// <summary>
/// Cheap pairs of paths, with the capacity rows' duals as the arcs' costs. Suurballe's algorithm on each arc's cheapest layer
/// bounds all pairs, and with conversion it is exact. Where the paths see different costs, or more than the cheapest pair is asked
/// for, pairs are ranked.
/// </summary>
internal sealed class PairOracle(RouteFormulation formulation) : IRouteOracle
{
    private readonly ProtectionProblem problem = formulation.Problem;
    private readonly PairFinder finder = new(formulation.Problem.Network);
    private readonly PathFinder paths = new(formulation.Problem.Network);
    private readonly PairRanking ranking = new(formulation.Problem.Network);
    private readonly double[] cheapest = new double[formulation.Problem.Network.ArcCount];
    private readonly double[][] costs =
        [.. Enumerable.Range(0, formulation.Problem.Layers).Select(_ => new double[formulation.Problem.Network.ArcCount])];

    private readonly Tolls tolls = new(formulation.Problem.Network.ArcCount);
    private long rankingWorkAtStart;

    public long Work => ranking.Work - rankingWorkAtStart + (problem.Commodities.Count * finder.Work / 2);

    public void SetCosts(PricingContext context)
    {
        rankingWorkAtStart = ranking.Work;
        tolls.Read(context);
        for (var arc = 0; arc < cheapest.Length; arc++)
        {
            cheapest[arc] = double.PositiveInfinity;
            for (var layer = 0; layer < costs.Length; layer++)
            {
                var isOpen = problem.Links.IsOpen(Network.LinkOf(arc));
                costs[layer][arc] = isOpen ? Math.Max(0, -context.Dual(formulation.Capacity(arc, layer))) : double.PositiveInfinity;
                cheapest[arc] = Math.Min(cheapest[arc], costs[layer][arc]);
            }
        }
    }

    public IEnumerable<PricedRoute> Below(double limit, int commodity)
    {
        var own = problem.Commodities[commodity];
        var least = finder.Cost(own.Source, own.Source, own.Target, tolls.Add(own.Demand, cheapest));
        if (least >= limit)
        {
            return [];
        }

        var byLayer = Array.ConvertAll(costs, layer => tolls.Add(own.Demand, layer));
        var routes = problem.HasConversion ? WithConversion(limit, own, byLayer[0]) : OnWavelengths(limit, own, byLayer);
        return routes.Select(route => new PricedRoute(formulation.ColumnOf(route), least));
    }

    private IEnumerable<ProtectedRoute> WithConversion(double limit, Commodity commodity, double[] byArc)
    {
        var shortest = finder.Shortest(commodity.Source, commodity.Target, byArc)!;
        var ranked = Ranked(limit, commodity, byArc, byArc);
        var isAllowed = commodity.Limits.Allow(problem.Network, shortest.First) && commodity.Limits.Allow(problem.Network, shortest.Second);
        return isAllowed ? ranked.Prepend(shortest.For(commodity, 1)) : ranked;
    }

    private IEnumerable<ProtectedRoute> OnWavelengths(double limit, Commodity commodity, double[][] byLayer)
    {
        var distances = Array.ConvertAll(byLayer, own => paths.Shortest(commodity.Source, commodity.Target, own)!.Cost(own));
        int[] order = [.. Enumerable.Range(0, byLayer.Length).OrderBy(layer => distances[layer])];
        return
            from k in Enumerable.Range(0, order.Length)
            from first in order.Take(k + 1).TakeWhile(layer => distances[layer] + distances[order[k]] < limit)
            from route in Ranked(limit, commodity, byLayer[first], byLayer[order[k]])
            select route with { Wavelength = first, BackupWavelength = order[k] };
    }

    private IEnumerable<ProtectedRoute> Ranked(double limit, Commodity commodity, double[] firstCosts, double[] secondCosts) =>
        ranking.Below(limit, commodity.Source, commodity.Target, firstCosts, secondCosts, commodity.Limits)
            .Select(pair => pair.For(commodity, 1));
}
