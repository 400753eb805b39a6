namespace BranchCut.Optical;

/// <summary>
/// Frees some links of the incumbent, fixes the others, and solves that part with the formulation's own cuts and pricer. The links are
/// those of a region, those on which the LP differs most, or any. The part grows while such searches finish, and shrinks otherwise.
/// </summary>
internal sealed class NeighborhoodHeuristic(OwnFormulation formulation) : IHeuristic
{
    private readonly Plant plant = formulation.Plant;
    private double freeLinks = 15;
    private int calls;

    public HeuristicSchedule Schedule { get; } = new() { Share = 0.5, Slice = 300_000, Advance = 100_000 };

    public void Run(HeuristicContext context)
    {
        while (context.Incumbent is { Objective: > 0 } incumbent && context.HasBudget && plant.Links.Length > 10)
        {
            var neighborhood = Around(incumbent, ChooseLinks(context, incumbent));
            var part = formulation.Within(neighborhood);
            using var stop = new CancellationTokenSource();
            part.Solver.Observers.Add("stop", () => new Stopper(context, stop));
            var options = new SolverOptions { Threads = 1, Seed = context.Random.Next(), WorkLimit = Schedule.Slice, Gap = 1e-4 };
            var result = part.Solver.Solve(options, stop.Token);
            context.Spend(result.Statistics.Work + (10 * plant.ModuleCount));
            var isFinished = result.Status is SolveStatus.Optimal or SolveStatus.Infeasible;
            freeLinks = Math.Clamp(freeLinks * (isFinished ? 1.06 : 0.88), 6, 0.8 * plant.Links.Length);
            if (result.Solution is { } solution)
            {
                formulation.Offer(context, part.Decode(solution));
            }
        }
    }

    private List<int> ChooseLinks(HeuristicContext context, Solution incumbent)
    {
        var random = context.Random;
        var network = plant.Network;
        double[] scores;
        if (calls++ % 3 == 2)
        {
            var point = context.Values.ToArray();
            var best = incumbent.Values.ToArray();
            double Difference(LinkModules link) =>
                Math.Abs(link.CapacityAt(point) - link.CapacityAt(best)) / link.UsefulSizes.DefaultIfEmpty(1).Min();
            scores = Array.ConvertAll(plant.Links, link => -Math.Min(1, Difference(link)) - (0.7 * random.NextDouble()));
        }
        else
        {
            var distances = new double[network.Nodes.Count];
            double[] lengths = [.. Enumerable.Range(0, network.ArcCount).Select(_ => 0.3 + random.NextDouble())];
            new PathFinder(network).Distances(random.Next(distances.Length), lengths, distances);
            scores = [.. network.Links.Select(link => distances[link.Source] + distances[link.Target] + random.NextDouble())];
        }

        return [.. Enumerable.Range(0, scores.Length).OrderBy(link => scores[link]).Take((int)freeLinks)];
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

        return new Neighborhood(formulation, lower, upper, incumbent.Objective);
    }

    private sealed class Stopper(HeuristicContext context, CancellationTokenSource stop) : ISearchObserver
    {
        public void Observe(SearchEvent searchEvent)
        {
            if (context.IsStopping)
            {
                stop.Cancel();
            }
        }
    }
}
