namespace BranchCut.Optical;

/// <summary>
/// Once the fibers are whole, the LP's routing needs only a few lightpaths moved, which a <see cref="Router"/> does far sooner
/// than branching on paths. This waits for such a node, and it finishes the dives that reach one.
/// </summary>
internal sealed class RoutingHeuristic(FiberFormulation formulation) : IHeuristic
{
    private readonly HashSet<string> failed = [];
    private Router? router;

    public HeuristicSchedule Schedule { get; } = new() { Share = 0.5, Slice = 4, Advance = 100_000 };

    public void Run(HeuristicContext context) => RouteIfWhole(context, context.Values);

    /// <summary>Says whether the point's fibers are whole, and if so looks for a routing that fits them.</summary>
    public bool RouteIfWhole(HeuristicContext context, ReadOnlySpan<double> values)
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
