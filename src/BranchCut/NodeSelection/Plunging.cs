namespace BranchCut;

internal static class Plunging
{
    /// <summary>A child's LP is far cheaper than a jump, so follow it while it lies in the better part of the gap.</summary>
    public static bool IsWorthwhile(SearchNode child, double bestBound, double cutoff) =>
        double.IsInfinity(cutoff) || !(child.Bound > bestBound + (Tune.Num("PLUNGE", 0.5) * (cutoff - bestBound)));
}
