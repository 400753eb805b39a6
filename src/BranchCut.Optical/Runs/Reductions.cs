namespace BranchCut.Optical;

/// <summary>
/// Whether a model may leave out designs, as long as it keeps one that is optimal. A reduction rests on the problem as we know it:
/// that spare capacity is of no use, or that mirrored designs are as good. One row of a user's can make either false.
/// </summary>
internal enum Reductions
{
    On,
    Off,
}

internal static class ReducedBounds
{
    /// <summary>A capacity's upper bound, given the most that any routing needs.</summary>
    public static double Cap(this Reductions reductions, double mostNeeded) =>
        reductions == Reductions.On ? mostNeeded : double.PositiveInfinity;
}
