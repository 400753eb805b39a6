namespace BranchCut.Optical;

/// <summary>Some whole units of a demand or a commodity on a route of any kind.</summary>
/// <typeparam name="T">The kind of route.</typeparam>
/// <param name="Owner">The demand's or the commodity's index.</param>
/// <param name="Route">The route.</param>
/// <param name="Amount">The units.</param>
internal sealed record Share<T>(int Owner, T Route, int Amount);

/// <summary>Shares the routes of an earlier design out among the present commodities.</summary>
internal static class KeptRoutes
{
    /// <summary>Of each commodity's earlier routes, in their order, as many units as it still has.</summary>
    /// <param name="commodities">What is routed now. A demand may have several.</param>
    /// <param name="routes">The earlier routes that are still allowed.</param>
    /// <param name="fallback">A route for the units that are left, given the commodity's index.</param>
    public static List<Share<T>> Distribute<T>(
        IReadOnlyList<Commodity> commodities, IEnumerable<Share<T>> routes, Func<int, T> fallback)
    {
        var byDemand = routes.GroupBy(route => route.Owner).ToDictionary(group => group.Key, group => new Stack<Share<T>>(group.Reverse()));
        var shares = new List<Share<T>>();
        foreach (var (c, commodity) in commodities.Index())
        {
            var own = byDemand.GetValueOrDefault(commodity.Demand) ?? [];
            var left = commodity.Amount;
            while (left > 0 && own.TryPop(out var next))
            {
                shares.Add(new Share<T>(c, next.Route, Math.Min(left, next.Amount)));
                if (next.Amount > left)
                {
                    own.Push(next with { Amount = next.Amount - left });
                }

                left -= shares[^1].Amount;
            }

            shares.AddRange(left > 0 ? [new Share<T>(c, fallback(c), left)] : []);
        }

        return shares;
    }

    /// <summary>The same for single paths, of which the usable ones stay.</summary>
    public static List<PathFlow> Distribute(
        IReadOnlyList<Commodity> commodities, StoredDesign earlier, Route[][]? listed, Func<int, bool> isOpen, Func<int, Route> fallback)
    {
        var kept = Usable(commodities, earlier, listed, isOpen)
            .Select(route => new Share<Route>(route.Demand, route.Path!, (int)route.Amount));
        return Distribute(commodities, kept, fallback).ConvertAll(share => new PathFlow(share.Owner, share.Route, share.Amount));
    }

    /// <summary>The earlier routes that are within the limits, on open links, and listed if any are.</summary>
    public static IEnumerable<StoredRoute> Usable(
        IReadOnlyList<Commodity> commodities, StoredDesign earlier, Route[][]? listed, Func<int, bool> isOpen)
    {
        var commoditiesOf = Enumerable.Range(0, commodities.Count).ToLookup(c => commodities[c].Demand);
        bool MayTake(int c, Route path) => commodities[c].Limits.Allow(earlier.Network, path)
            && path.Arcs.ToArray().Select(Network.LinkOf).All(isOpen)
            && (listed?[c].Contains(path) ?? true);
        return earlier.Routes.Where(route => route.Path is { } path && commoditiesOf[route.Demand].Take(1).Any(c => MayTake(c, path)));
    }
}
