namespace BranchCut;

internal static class Plunging
{
    /// <summary>A child's LP is far cheaper than a jump, so follow it while it lies in the better part of the gap.</summary>
    public static bool IsWorthwhile(SearchNode child, double bestBound, double cutoff) =>
        double.IsInfinity(cutoff) ? IsWithinReach(child) : !(child.Bound > bestBound + (0.5 * (cutoff - bestBound)));

    // Along unbounded integers a plunge may never end. The depth allowed grows with the tree, so that no solution is too deep.
    private static bool IsWithinReach(SearchNode child) => child.Depth <= 250 + (child.Number / 4);
}
