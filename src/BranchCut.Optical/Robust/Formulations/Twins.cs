namespace BranchCut.Optical;

/// <summary>
/// Two demands are twins if one is the other reversed, with the same value, deviation and limits. Swapping their routes changes no
/// link's worst load, and that load is convex in the shares. So the mean of both routings is no worse, and twins can share their routes.
/// This is a reduction, which halves the LP of a symmetric traffic matrix.
/// </summary>
internal static class Twins
{
    /// <summary>By the earlier demand of each pair of twins, the later one.</summary>
    public static Dictionary<int, int> Find(IEnumerable<Commodity> commodities, IReadOnlyList<Demand> demands)
    {
        var twins = new Dictionary<int, int>();
        var waiting = new Dictionary<Likeness, int>();
        foreach (var commodity in commodities)
        {
            var demand = demands[commodity.Demand];
            var likeness = new Likeness(commodity.Source, commodity.Target, demand.Value, demand.Deviation, commodity.Limits);
            if (waiting.Remove(likeness with { Source = commodity.Target, Target = commodity.Source }, out var earlier))
            {
                twins[earlier] = commodity.Demand;
            }
            else
            {
                waiting[likeness] = commodity.Demand;
            }
        }

        return twins;
    }

    public static Route Reversed(Route route) => new([.. Enumerable.Reverse(route.Arcs.ToArray()).Select(Network.Reverse)]);

    private sealed record Likeness(int Source, int Target, decimal Value, decimal? Deviation, RouteLimits Limits);
}
