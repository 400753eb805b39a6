namespace BranchCut.Optical;

/// <summary>
/// Frees some links of the incumbent, fixes the others, and solves that part with the formulation's own plug-ins, or on the
/// capacities alone. The links are those of a region, or those on which the relaxation differs most. The part grows while such
/// searches finish, and shrinks otherwise.
/// </summary>
internal sealed class NeighborhoodHeuristic(OwnFormulation formulation) : IHeuristic
{
    private readonly Plant plant = formulation.Plant;
    private readonly Method own = new(formulation.Within);
    private readonly Method onCapacities = new(part => new MetricFormulation(formulation.Plant, part));
    private readonly Regions regions = new(formulation.Plant.Network);
    private int calls;

    public HeuristicSchedule Schedule { get; } = new() { NeedsLp = false, Share = 1.5, Slice = 300_000, Advance = 100_000 };

    public void Run(HeuristicContext context)
    {
        // A small network has no part that is much easier than the whole.
        while (context.Incumbent is { Objective: > 0 } incumbent && context.HasBudget && plant.Links.Length > 10)
        {
            var method = ChooseMethod();
            var part = method.Formulate(Around(incumbent, ChooseLinks(context, incumbent, (int)method.FreeLinks)));
            part.Start = formulation.Decode(incumbent);
            var result = InnerSearch.Solve(context, part.Solver, Schedule.Slice);
            context.Spend(10 * plant.ModuleCount);
            var isFinished = result.Status is SolveStatus.Optimal or SolveStatus.Infeasible;
            method.FreeLinks = Math.Clamp(method.FreeLinks * (isFinished ? 1.06 : 0.88), 6, 0.8 * plant.Links.Length);
            if (result.Solution is { } solution)
            {
                formulation.Offer(context, part.Decode(solution));
            }
        }
    }

    // The method that can free more links gets four turns in five.
    private Method ChooseMethod()
    {
        if (plant.Problem.IsSinglePath)
        {
            return own;
        }

        var (leader, other) = onCapacities.FreeLinks >= own.FreeLinks ? (onCapacities, own) : (own, onCapacities);
        return calls % 5 < 4 ? leader : other;
    }

    private List<int> ChooseLinks(HeuristicContext context, Solution incumbent, int count)
    {
        var random = context.Random;
        double[] scores;
        if (calls++ % 3 == 2 && context.Values.Length >= plant.ModuleCount)
        {
            var point = context.Values.ToArray();
            var best = incumbent.Values.ToArray();
            double Difference(LinkModules link) =>
                Math.Abs(link.CapacityAt(point) - link.CapacityAt(best)) / link.UsefulSizes.DefaultIfEmpty(1).Min();
            scores = Array.ConvertAll(plant.Links, link => -Math.Min(1, Difference(link)) - (0.7 * random.NextDouble()));
        }
        else
        {
            scores = regions.AroundNode(random);
        }

        return Regions.Lowest(scores, count);
    }

    private Neighborhood Around(Solution incumbent, List<int> links)
    {
        var lower = incumbent.Values[..plant.ModuleCount].ToArray();
        double[] upper = [.. lower];
        foreach (var link in links.Select(link => plant.Links[link]))
        {
            Array.Clear(lower, link.First, link.Modules.Length);
            link.Uppers.CopyTo(upper, link.First);
        }

        return new Neighborhood(formulation, lower, upper);
    }

    /// <summary>A way to model a part, and how many links it can free within its work.</summary>
    private sealed class Method(Func<Neighborhood, OwnFormulation> formulate)
    {
        public Func<Neighborhood, OwnFormulation> Formulate { get; } = formulate;

        public double FreeLinks { get; set; } = 15;
    }
}
