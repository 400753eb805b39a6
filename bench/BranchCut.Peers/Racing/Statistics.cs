namespace BranchCut.Peers.Racing;

/// <summary>The measures of a race.</summary>
internal static class Statistics
{
    private const double ShiftSeconds = 1;

    /// <summary>The geometric mean of times plus a second, less that second, so that the easiest cases do not dominate.</summary>
    public static double ShiftedGeometricMean(IEnumerable<double> seconds) =>
        Math.Exp(seconds.Average(time => Math.Log(time + ShiftSeconds))) - ShiftSeconds;

    /// <summary>The distance from design to bound as a share of the design, or null where that is not defined.</summary>
    public static double? Gap(double? objective, double? bound)
    {
        if (objective is not { } design || bound is not { } limit)
        {
            return null;
        }

        var distance = Math.Abs(design - limit);
        return distance < 1e-9 ? 0 : design == 0 ? null : distance / Math.Abs(design);
    }
}
