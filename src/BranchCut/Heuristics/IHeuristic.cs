namespace BranchCut;

/// <summary>Is there a better solution?</summary>
public interface IHeuristic
{
    /// <summary>When it runs, and for how long.</summary>
    HeuristicSchedule Schedule => new();

    /// <summary>Submits solutions to the context, and returns once <see cref="HeuristicContext.HasBudget"/> is false.</summary>
    void Run(HeuristicContext context);
}

/// <summary>
/// A heuristic's account of work units, of about a microsecond each. It earns a share of the search's own work, less after many
/// calls without success, and is called whenever it has saved a slice.
/// </summary>
public sealed record HeuristicSchedule
{
    /// <summary>The units that it earns for each unit of the search's own work.</summary>
    public double Share { get; init; } = 0.05;

    /// <summary>The least budget of a call.</summary>
    public long Slice { get; init; } = 1000;

    /// <summary>The units that it starts with.</summary>
    public long Advance { get; init; } = 1000;

    /// <summary>
    /// If false, it also runs before the first LP, between the root's rounds of cuts, at nodes that have no LP, and on threads that
    /// wait for the root.
    /// </summary>
    public bool NeedsLp { get; init; } = true;
}
