namespace BranchCut;

/// <summary>Relaxation-enforced neighborhood search (Berthold, 2014): the best of all roundings of the LP solution.</summary>
internal sealed class RensHeuristic : IHeuristic
{
    public HeuristicSchedule Schedule { get; } = new() { Share = 0.03, Slice = 30_000, Advance = 25_000 };

    public void Run(HeuristicContext context)
    {
        var neighborhood = new Neighborhood(context);
        foreach (var variable in neighborhood.Integers)
        {
            neighborhood.Limit(variable, Math.Floor(context[variable] + 1e-6), Math.Ceiling(context[variable] - 1e-6));
        }

        neighborhood.SolveIfFixed(share: 0.4);
    }
}
