namespace BranchCut.Optical;

/// <summary>Reads paths out of flows that only roughly conserve, such as a Lagrangian relaxation's averages.</summary>
internal static class FlowPaths
{
    private const int MostPaths = 4;
    private const double LeastShare = 0.05;

    /// <summary>By commodity, the paths that carry most of it, the fullest first. Each has at least one.</summary>
    /// <param name="network">The network, in which every commodity must have a path.</param>
    /// <param name="commodities">The commodities.</param>
    /// <param name="flows">The units by arc and then by commodity.</param>
    public static List<UsedPath>[] Of(Network network, IReadOnlyList<Commodity> commodities, float[][] flows)
    {
        var finder = new RouteFinder(network);
        List<UsedPath> PathsOf(Commodity commodity, int c)
        {
            var shares = Array.ConvertAll(flows, onArc => (double)onArc[c] / commodity.Amount);
            var paths = new List<UsedPath>();
            while (paths.Count < MostPaths)
            {
                // An arc is the dearer the less it carries, but none is banned, since the flow may have gaps.
                var costs = Array.ConvertAll(shares, share => 1 / (share + 0.01));
                var route = finder.Cheapest(commodity.Source, commodity.Target, costs, commodity.Limits)!;
                var arcs = route.Arcs.ToArray();
                var carried = arcs.Min(arc => shares[arc]);
                if (carried < LeastShare && paths.Count > 0)
                {
                    break;
                }

                paths.Add(new UsedPath(new PathKey(c, route), Math.Max(carried, LeastShare) * commodity.Amount));
                Array.ForEach(arcs, arc => shares[arc] -= carried);
            }

            return paths;
        }

        return [.. commodities.Select(PathsOf)];
    }
}
