namespace BranchCut.Optical;

/// <summary>What the heuristics that probe share: solving the LP with all the rows that it needs, and offering its routing.</summary>
internal sealed class Rerouter(RobustFormulation formulation)
{
    private const int MaxRounds = 50;

    private readonly IMissingRows? missing = formulation.CreateMissingRows();

    /// <summary>The LP's value within the probe's bounds, or null if it is infeasible or no better than the limit.</summary>
    public double? Solve(HeuristicContext context, Probe probe, double limit)
    {
        for (var round = 0; !context.IsStopping; round++)
        {
            var result = probe.Solve(priceAll: true);
            if (!result.IsOptimal || result.Objective >= limit)
            {
                return null;
            }

            if (round == MaxRounds || missing is null || !probe.AddCuts(missing.ViolatedBy(context, probe.Values)))
            {
                return result.Objective;
            }
        }

        return null;
    }

    /// <summary>Offers the routing of an LP solution, with the capacity that it needs.</summary>
    public bool Offer(HeuristicContext context, ReadOnlySpan<double> values)
    {
        var provisioning = formulation.Provisioning;
        var routing = formulation.RoutingAt(context.Variables, values);
        context.Spend(10 + (provisioning.Commodities.Count * provisioning.Network.Links.Count / 20));
        var cost = provisioning.Loads(routing).Index().Sum(link => provisioning.Cost(link.Index, link.Item));
        return !(cost >= context.Incumbent?.Objective) && context.Submit(formulation.Encode(routing, context.AddColumn));
    }

    /// <summary>Rounds the capacities one at a time, fibers first, and reroutes after each. False if that leads nowhere.</summary>
    public bool Dive(HeuristicContext context, Probe probe, double bias, long endWork)
    {
        bool IsPromising() => Solve(context, probe, context.Cutoff) is not null;
        while (probe.Candidates() is [_, ..] candidates)
        {
            if (context.Work > endWork || !CapacityDive.RoundOne(probe, candidates, bias, IsPromising))
            {
                return false;
            }

            Offer(context, probe.Values);
        }

        return true;
    }
}
