namespace BranchCut.Optical;

/// <summary>
/// Starts from the incumbent's capacities and takes out one fiber or channel at a time, the emptiest first, rerouting over what is
/// left. Where the node's bounds exclude the incumbent, it starts from the nearest capacities that they allow.
/// </summary>
internal sealed class TakeOutHeuristic(RobustFormulation formulation) : IHeuristic
{
    private readonly CapacityDive dive = formulation.CreateDive(threshold: (0.5, 0.5));
    private double? tried;

    public HeuristicSchedule Schedule { get; } = new() { Share = 0.1, Slice = 10_000, Advance = 50_000 };

    public void Run(HeuristicContext context)
    {
        var end = context.Work + (5 * context.Budget);
        while (context.Incumbent is { } incumbent && incumbent.Objective != tried && context.Work < end && !context.IsStopping)
        {
            tried = incumbent.Objective;
            var loads = formulation.Provisioning.Loads(formulation.RoutingAt(incumbent.Variables, incumbent.Values));
            _ = TakeOut(context, incumbent, loads, formulation.Fibers, formulation.Provisioning.Fibers, end)
                || TakeOut(context, incumbent, loads, formulation.Channels, formulation.Provisioning.Channels, end);
        }
    }

    private static bool AtMost(HeuristicContext context, Probe probe, Variable count, double most) =>
        probe.Restrict(count, 0, Math.Max(most, context.Lower[count.Index]));

    private bool TakeOut(HeuristicContext context, Solution incumbent, double[] loads, Variable[] counts, Module module, long end)
    {
        using var probe = context.Probe();
        var isFibers = counts == formulation.Fibers;
        if (!(isFibers ? counts : [.. formulation.Fibers, .. counts]).All(count => AtMost(context, probe, count, incumbent[count])))
        {
            return false;
        }

        var links = Enumerable.Range(0, counts.Length).Where(link => incumbent[counts[link]] > context.Lower[counts[link].Index]);
        foreach (var link in links.OrderBy(link => (loads[link] / module.Size) - incumbent[counts[link]]).ToList())
        {
            var mark = probe.Mark;
            if (context.Work < end && AtMost(context, probe, counts[link], incumbent[counts[link]] - 1))
            {
                dive.Dive(context, probe, end);
            }

            probe.Backtrack(mark);
            if (context.Incumbent != incumbent)
            {
                return true;
            }
        }

        return false;
    }
}
