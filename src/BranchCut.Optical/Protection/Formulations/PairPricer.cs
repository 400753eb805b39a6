namespace BranchCut.Optical;

/// <summary>
/// Prices pairs of paths, with the capacity rows' duals as the arcs' costs. Suurballe's algorithm on each arc's cheapest layer
/// bounds all pairs, and with conversion it is exact. Where the paths see different costs, or branching holds the cheapest
/// pair down, pairs are ranked until one is new.
/// </summary>
internal sealed class PairPricer(RouteFormulation formulation) : IPricer
{
    private readonly ProtectionProblem problem = formulation.Problem;
    private readonly PairFinder finder = new(formulation.Problem.Network);
    private readonly PairRanking ranking = new(formulation.Problem.Network);
    private readonly double[] cheapest = new double[formulation.Problem.Network.ArcCount];
    private readonly double[][] costs =
        [.. Enumerable.Range(0, formulation.Problem.Layers).Select(_ => new double[formulation.Problem.Network.ArcCount])];

    public void Price(PricingContext context)
    {
        ReadDuals(context);
        var start = ranking.Work;
        var improvement = 0.0;
        foreach (var commodity in problem.Commodities)
        {
            var worth = context.Dual(formulation.Served(commodity));
            var least = finder.Cost(commodity.Source, commodity.Source, commodity.Target, cheapest);
            if (least < worth - context.Tolerance && Improving(commodity, worth - context.Tolerance).Any(route => TryAdd(context, route)))
            {
                improvement += commodity.Amount * (worth - least);
            }
        }

        context.LimitImprovement(improvement);
        context.Spend(ranking.Work - start + (problem.Commodities.Count * finder.Work / 2));
    }

    private bool TryAdd(PricingContext context, ProtectedRoute route) =>
        !context.Contains(route.Key) && context.Add(formulation.ColumnOf(route));

    private void ReadDuals(PricingContext context)
    {
        for (var arc = 0; arc < cheapest.Length; arc++)
        {
            cheapest[arc] = double.PositiveInfinity;
            for (var layer = 0; layer < costs.Length; layer++)
            {
                costs[layer][arc] = Math.Max(0, -context.Dual(formulation.Capacity(arc, layer)));
                cheapest[arc] = Math.Min(cheapest[arc], costs[layer][arc]);
            }
        }
    }

    /// <summary>Every route that costs less than the limit, promising ones first.</summary>
    private IEnumerable<ProtectedRoute> Improving(Commodity commodity, double limit)
    {
        IEnumerable<ProtectedRoute> Ranked(int first, int second) =>
            ranking.Below(limit, commodity.Source, commodity.Target, costs[first], costs[second]).Select(pair => pair.For(commodity, 1));
        if (problem.HasConversion)
        {
            return Ranked(0, 0).Prepend(finder.Shortest(commodity.Source, commodity.Target, cheapest)!.For(commodity, 1));
        }

        var paths = new PathFinder(problem.Network);
        var distances = Array.ConvertAll(costs, own => paths.Shortest(commodity.Source, commodity.Target, own)!.Cost(own));
        int[] order = [.. Enumerable.Range(0, costs.Length).OrderBy(layer => distances[layer])];
        return
            from k in Enumerable.Range(0, order.Length)
            from first in order.Take(k + 1).TakeWhile(layer => distances[layer] + distances[order[k]] < limit)
            from route in Ranked(first, order[k])
            select route with { Wavelength = first, BackupWavelength = order[k] };
    }
}
