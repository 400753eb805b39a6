namespace BranchCut.Optical;

/// <summary>
/// Once the fibers are whole, the LP's routing needs only a few lightpaths moved, which a <see cref="Router"/> does far sooner
/// than branching on paths. One kind waits for such a node; the other dives on the fibers to reach one.
/// </summary>
internal sealed class RoutingHeuristic(FiberFormulation formulation, bool dives) : IHeuristic
{
    private readonly HashSet<string> failed = [];
    private Router? router;

    public HeuristicSchedule Schedule { get; } = dives
        ? new() { Share = 0.05, Slice = 10_000, Advance = 20_000 }
        : new() { Share = 0.5, Slice = 4, Advance = 100_000 };

    public void Run(HeuristicContext context)
    {
        if (!dives)
        {
            RouteIfWhole(context, context.Values);
            return;
        }

        using var probe = context.Probe();
        var bias = 0.25 + (0.3 * context.Random.NextDouble());
        bool IsPromising() => probe.Solve(priceAll: true) is { IsOptimal: true } result && result.Objective < context.Cutoff;
        var isAlive = probe.Solve().IsOptimal;
        while (isAlive && !context.IsStopping && !RouteIfWhole(context, probe.Values))
        {
            var candidates = probe.Candidates().Where(candidate => formulation.Fibers.Contains(candidate.Variable));
            isAlive = CapacityDive.RoundOne(probe, candidates, bias, IsPromising);
        }
    }

    private bool RouteIfWhole(HeuristicContext context, ReadOnlySpan<double> values)
    {
        var fibers = new int[formulation.Fibers.Length];
        for (var link = 0; link < fibers.Length; link++)
        {
            var value = values[formulation.Fibers[link].Index];
            fibers[link] = (int)Math.Round(value);
            if (Math.Abs(value - fibers[link]) > 1e-5)
            {
                return false;
            }
        }

        router ??= new Router(formulation.Resources, context.Random.Next());
        router.Set(formulation.Flows.Used(context.Variables, values));
        if (router.Fit(fibers, patience: 3000))
        {
            formulation.Offer(context, fibers, router);
        }
        else if (failed.Add(string.Join(' ', fibers)))
        {
            SolveWithin(context, fibers);
        }

        context.Spend(router.TakeWork());
        return true;
    }

    // Where the fibers leave almost no room, single moves cannot find the few routings that fit, but a search on the LP's paths can.
    private void SolveWithin(HeuristicContext context, int[] fibers)
    {
        double[] lower = [.. context.Variables.Select(variable => variable.Lower)];
        double[] upper = [.. context.Variables.Select(variable => variable.Upper)];
        foreach (var (variable, count) in formulation.Fibers.Zip(fibers))
        {
            lower[variable.Index] = upper[variable.Index] = count;
        }

        context.SolveSubproblem(lower, upper);
    }
}
