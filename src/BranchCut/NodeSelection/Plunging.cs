namespace BranchCut;

internal static class Plunging
{
    /// <summary>A child's LP is far cheaper than a jump, so follow it while it lies in the better part of the gap.</summary>
    public static bool IsWorthwhile(SearchNode child, double bestBound, double cutoff)
    {
        if (double.IsInfinity(cutoff))
        {
            return IsWithinReach(child);
        }

        // Without an LP a jump costs little, and a plunge only spends nodes on a part that the bound may never reach.
        var shareOfGap = child.FollowsLp ? 0.5 : 0.02;
        var isTooHigh = child.Bound > bestBound + (shareOfGap * (cutoff - bestBound));
        return !isTooHigh;
    }

    // Along unbounded integers a plunge may never end. The depth allowed grows with the tree, so that no solution is too deep.
    private static bool IsWithinReach(SearchNode child) => child.Depth <= 250 + (child.Number / 4);
}
