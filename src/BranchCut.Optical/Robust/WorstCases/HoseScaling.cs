namespace BranchCut.Optical;

/// <summary>Fits a traffic matrix to hose bounds by scaling each node's demands in turn (Sinkhorn and Knopp, 1967).</summary>
internal static class HoseScaling
{
    /// <summary>A matrix within the bounds, and on all of them if that is possible and the rounds suffice.</summary>
    public static double[] Within(IReadOnlyDictionary<int, double> bounds, IReadOnlyList<Demand> demands, double[] start, int rounds)
    {
        var traffic = (double[])start.Clone();
        for (var round = 0; round <= rounds; round++)
        {
            var totals = Totals(bounds.Count, demands, traffic);
            double Room(int node) => totals[node] > 0 ? bounds[node] / totals[node] : 0;
            for (var d = 0; d < traffic.Length; d++)
            {
                var atSource = Room(demands[d].Source);
                var atTarget = Room(demands[d].Target);

                // The last round only shrinks to the tighter end, which leaves no node above its bound.
                traffic[d] *= round < rounds ? Math.Sqrt(atSource * atTarget) : Math.Min(atSource, atTarget);
            }
        }

        return traffic;
    }

    public static double[] Totals(int nodes, IReadOnlyList<Demand> demands, double[] traffic)
    {
        var totals = new double[nodes];
        for (var d = 0; d < traffic.Length; d++)
        {
            totals[demands[d].Source] += traffic[d];
            totals[demands[d].Target] += traffic[d];
        }

        return totals;
    }
}
