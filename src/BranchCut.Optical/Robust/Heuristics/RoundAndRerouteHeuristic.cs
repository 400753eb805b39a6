namespace BranchCut.Optical;

/// <summary>
/// Any routing is a design once its loads are rounded up. This rounds the LP's capacities one at a time, rerouting after each.
/// </summary>
internal sealed class RoundAndRerouteHeuristic(RobustFormulation formulation) : IHeuristic
{
    private readonly Rerouter rerouter = new(formulation);

    public HeuristicSchedule Schedule { get; } = new() { Share = 0.1, Slice = 10_000, Advance = 50_000 };

    public void Run(HeuristicContext context)
    {
        rerouter.Offer(context, context.Values);
        using var probe = context.Probe();
        if (rerouter.Solve(context, probe, context.Cutoff) is not null)
        {
            rerouter.Dive(context, probe, bias: 0.3 + (0.3 * context.Random.NextDouble()), context.Work + (20 * context.Budget));
        }
    }
}
