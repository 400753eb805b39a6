namespace BranchCut.Optical;

/// <summary>What a problem tells a run so that it can take up an earlier design: for <c>--start</c> and <c>--known-solution</c>.</summary>
/// <typeparam name="TDesign">What the run's stages find.</typeparam>
/// <param name="description">How the problem's result file is read.</param>
/// <param name="network">The present network.</param>
/// <param name="demands">The present demands.</param>
internal abstract class Repair<TDesign>(NetworkDescription description, Network network, IReadOnlyList<Demand> demands)
    where TDesign : class
{
    /// <summary>The work units, of about a microsecond, that a repair may spend to get within the links' limits.</summary>
    protected const long Budget = 500_000;

    /// <summary>The file's design, made to fit the present problem, and the share of the traffic that has kept its routes.</summary>
    public Repaired<TDesign>? Read(string path)
    {
        var earlier = EarlierDesign.Read(path, description, new Instance(network, demands, []));
        return Mend(earlier) is { } design ? new Repaired<TDesign>(design, KeptShare(earlier.Routes, [.. RoutesOf(design)])) : null;
    }

    /// <summary>Of each commodity's earlier routes, in their order, as many units as it still has.</summary>
    /// <param name="commodities">What is routed now. A demand may have several.</param>
    /// <param name="routes">The earlier routes that are still allowed.</param>
    /// <param name="fallback">A route for the units that are left, given the commodity's index.</param>
    protected static List<Share<T>> Distribute<T>(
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
    protected static List<PathFlow> Distribute(
        IReadOnlyList<Commodity> commodities, StoredDesign earlier, Route[][]? listed, Func<int, bool> isOpen, Func<int, Route> fallback)
    {
        var kept = Usable(commodities, earlier, listed, isOpen)
            .Select(route => new Share<Route>(route.Demand, route.Path!, (int)route.Amount));
        return Distribute(commodities, kept, fallback).ConvertAll(share => new PathFlow(share.Owner, share.Route, share.Amount));
    }

    /// <summary>The earlier routes that are within the limits, on open links, and listed if any are.</summary>
    protected static IEnumerable<StoredRoute> Usable(
        IReadOnlyList<Commodity> commodities, StoredDesign earlier, Route[][]? listed, Func<int, bool> isOpen)
    {
        var commoditiesOf = Enumerable.Range(0, commodities.Count).ToLookup(c => commodities[c].Demand);
        bool MayTake(int c, Route path) => commodities[c].Limits.Allow(earlier.Network, path)
            && path.Arcs.ToArray().Select(Network.LinkOf).All(isOpen)
            && (listed?[c].Contains(path) ?? true);
        return earlier.Routes.Where(route => route.Path is { } path && commoditiesOf[route.Demand].Take(1).Any(c => MayTake(c, path)));
    }

    /// <summary>Keeps what still fits of a design on the present instance, and routes the rest. Null if no design comes of it.</summary>
    protected abstract TDesign? Mend(StoredDesign earlier);

    /// <summary>A design's paths, with their amounts as the problem's description reads them.</summary>
    protected abstract IEnumerable<StoredRoute> RoutesOf(TDesign design);

    private static double KeptShare(IEnumerable<StoredRoute> earlier, List<StoredRoute> present)
    {
        static Dictionary<PathKey, double> Amounts(IEnumerable<StoredRoute> routes) => routes
            .Where(route => route.Path is not null)
            .GroupBy(route => new PathKey(route.Demand, route.Path!))
            .ToDictionary(group => group.Key, group => group.Sum(route => route.Amount));
        var before = Amounts(earlier);
        var kept = Amounts(present).Sum(route => Math.Min(route.Value, before.GetValueOrDefault(route.Key)));
        return present.Sum(route => route.Amount) is > 0 and var total ? kept / total : 1;
    }
}

/// <summary>An earlier design that fits the present problem.</summary>
/// <typeparam name="TDesign">Its kind.</typeparam>
/// <param name="Design">The design.</param>
/// <param name="KeptShare">The share of its traffic that is on the earlier routes.</param>
internal sealed record Repaired<TDesign>(TDesign Design, double KeptShare);

/// <summary>Some whole units of a demand or a commodity on a route of any kind.</summary>
/// <typeparam name="T">The kind of route.</typeparam>
/// <param name="Owner">The demand's or the commodity's index.</param>
/// <param name="Route">The route.</param>
/// <param name="Amount">The units.</param>
internal sealed record Share<T>(int Owner, T Route, int Amount);
