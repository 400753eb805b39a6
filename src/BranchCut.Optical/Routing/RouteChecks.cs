namespace BranchCut.Optical;

/// <summary>The checks on routes that the verifiers share. No formulation uses them.</summary>
internal static class RouteChecks
{
    /// <summary>What is wrong with a route as a simple path for a demand, or null.</summary>
    public static string? FindFault(Network network, IReadOnlyList<Demand> demands, int demandIndex, Route route)
    {
        if ((uint)demandIndex >= demands.Count)
        {
            return "A route belongs to no demand.";
        }

        var demand = demands[demandIndex];
        var at = demand.Source;
        var visited = new HashSet<int> { at };
        foreach (var arc in route.Arcs)
        {
            if ((uint)arc >= network.ArcCount || network.Tail(arc) != at || !visited.Add(at = network.Head(arc)))
            {
                return $"A route from {network.Pair(demand)} is no simple path along links.";
            }
        }

        return at == demand.Target ? null : $"A route from {network.Pair(demand)} ends at \"{network.NameOf(at)}\".";
    }

    /// <summary>What is wrong with whole routes that should carry exactly each demand.</summary>
    public static List<string> FindFaults(Network network, IReadOnlyList<Demand> demands, IEnumerable<RoutedDemand> routes)
    {
        var faults = new List<string>();
        var carried = new long[demands.Count];
        foreach (var (demand, route, amount) in routes)
        {
            if ((FindFault(network, demands, demand, route) ?? (amount < 0 ? "A route has a negative amount." : null)) is { } fault)
            {
                faults.Add(fault);
                continue;
            }

            carried[demand] += amount;
        }

        for (var d = 0; d < demands.Count; d++)
        {
            if (carried[d] != demands[d].Value)
            {
                faults.Add($"The routes from {network.Pair(demands[d])} carry {carried[d]}, not {demands[d].Value:0}.");
            }
        }

        return faults;
    }
}
