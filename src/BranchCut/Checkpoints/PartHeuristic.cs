namespace BranchCut;

/// <summary>
/// A heuristic in one part of a split search that has a solution. Its advance was spent before the split, and the other parts run it
/// too, so it gets a smaller share. Otherwise each part would repeat the long start that is meant for one root.
/// </summary>
internal sealed class PartHeuristic(IHeuristic heuristic, int parts) : IHeuristic
{
    private const int MostDivisor = 4;

    public HeuristicSchedule Schedule { get; } =
        heuristic.Schedule with { Advance = 0, Share = heuristic.Schedule.Share / Math.Min(parts, MostDivisor) };

    public void Run(HeuristicContext context) => heuristic.Run(context);
}
