namespace BranchCut.Optical;

/// <summary>
/// Splits a whole flow of 2v lightpaths, at most v on any link, into v disjoint pairs. The flow divided by v is a fractional
/// flow of value 2 with 1 on each arc that holds v, so by total unimodularity a whole one has that too. Taking it out leaves
/// a flow of the same kind for v − 1.
/// </summary>
internal static class MaxHalfSplit
{
    /// <summary>The routes, at most two for each arc however many the requests are. The flow, by arc, is used up.</summary>
    public static List<ProtectedRoute> Split(Network network, Commodity commodity, int[] flow)
    {
        CancelCycles(network, flow);
        var levels = Levels(network, flow);
        var finder = new PairFinder(network);
        var routes = new List<ProtectedRoute>();
        for (var left = commodity.Amount; left > 0; left -= routes[^1].Amount)
        {
            // The rises in level add up to the same on every path, so the cheapest pair has the most full arcs: all of them.
            double Cost(int amount, int arc) =>
                amount == 0 ? double.PositiveInfinity : levels[network.Head(arc)] - levels[network.Tail(arc)] - (amount == left ? 1 : 0);
            var pair = finder.Shortest(commodity.Source, commodity.Target, [.. flow.Select(Cost)]);
            int[] arcs = pair is null ? [] : [.. pair.First.Arcs, .. pair.Second.Arcs];
            var taken = flow.Select((amount, arc) => arcs.Contains(arc) ? amount : left - amount).Min();
            if (pair is null || taken <= 0)
            {
                throw new InvalidOperationException("The flow is no max-half flow.");
            }

            Array.ForEach(arcs, arc => flow[arc] -= taken);
            routes.Add(pair.For(commodity, taken));
        }

        return routes;
    }

    private static void CancelCycles(Network network, int[] flow)
    {
        var finder = new PathFinder(network);
        double[] Support() => Array.ConvertAll(flow, amount => amount > 0 ? 1 : double.PositiveInfinity);
        for (var arc = 0; arc < flow.Length; arc++)
        {
            while (flow[arc] > 0 && finder.Shortest(network.Head(arc), network.Tail(arc), Support()) is { } back)
            {
                int[] cycle = [arc, .. back.Arcs];
                var amount = cycle.Min(step => flow[step]);
                Array.ForEach(cycle, step => flow[step] -= amount);
            }
        }
    }

    /// <summary>Numbers for the nodes that rise along every arc of a flow without cycles.</summary>
    private static int[] Levels(Network network, int[] flow)
    {
        var levels = new int[network.Nodes.Count];
        for (var hasChanged = true; hasChanged;)
        {
            hasChanged = false;
            for (var arc = 0; arc < flow.Length; arc++)
            {
                if (flow[arc] > 0 && levels[network.Head(arc)] <= levels[network.Tail(arc)])
                {
                    levels[network.Head(arc)] = levels[network.Tail(arc)] + 1;
                    hasChanged = true;
                }
            }
        }

        return levels;
    }
}
