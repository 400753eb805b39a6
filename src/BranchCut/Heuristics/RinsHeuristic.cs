namespace BranchCut;

/// <summary>
/// Relaxation-induced neighborhood search (Danna, Rothberg and Le Pape, 2005): keeps what the incumbent and the LP agree on.
/// </summary>
internal sealed class RinsHeuristic : IHeuristic
{
    public HeuristicSchedule Schedule { get; } = new() { Share = 0.08, Slice = 30_000, Advance = 20_000 };

    public void Run(HeuristicContext context)
    {
        if (context.Incumbent is not { } incumbent)
        {
            return;
        }

        var neighborhood = new Neighborhood(context);
        foreach (var variable in neighborhood.Integers)
        {
            if (Math.Abs(context[variable] - incumbent[variable]) < 1e-6)
            {
                neighborhood.Limit(variable, incumbent[variable], incumbent[variable]);
            }
        }

        neighborhood.SolveIfFixed(share: 0.3);
    }
}
