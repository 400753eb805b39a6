namespace BranchCut;

/// <summary>What is known about a problem after a search.</summary>
public enum SolveStatus
{
    /// <summary>No solution was found, and none is ruled out.</summary>
    Unknown,

    /// <summary>A solution was found, without a proof.</summary>
    Feasible,

    /// <summary>A solution was found and proved to lie within the gap.</summary>
    Optimal,

    /// <summary>It is proved that there is no solution.</summary>
    Infeasible,

    /// <summary>There are solutions of ever better value.</summary>
    Unbounded,
}

/// <summary>Why a search ended.</summary>
public enum StopReason
{
    /// <summary>Nothing was left to do.</summary>
    Finished,

    /// <summary>The gap is within its limit, though not zero.</summary>
    GapLimit,

    /// <summary>The time ran out.</summary>
    TimeLimit,

    /// <summary>The node limit was reached.</summary>
    NodeLimit,

    /// <summary>The work limit was reached.</summary>
    WorkLimit,

    /// <summary>The process grew past the memory limit.</summary>
    MemoryLimit,

    /// <summary>The cancellation token asked for it.</summary>
    Cancelled,

    /// <summary>The tree is exhausted, but some node could not be settled.</summary>
    NumericalTrouble,

    /// <summary>The relaxation is unbounded, and lazy constraints leave open whether the problem is.</summary>
    UnboundedRelaxation,

    /// <summary>A plug-in threw an exception.</summary>
    PluginFailure,

    /// <summary>A deduction lost <see cref="SolverOptions.KnownSolution"/>.</summary>
    KnownSolutionLost,
}

/// <summary>The outcome of a search. Values are in the model's own sense, and null where unknown.</summary>
public sealed record SolverResult
{
    /// <summary>What is known.</summary>
    public SolveStatus Status { get; init; }

    /// <summary>Why the search ended.</summary>
    public StopReason StopReason { get; init; }

    /// <summary>The best solution.</summary>
    public Solution? Solution { get; init; }

    /// <summary>Its value.</summary>
    public double? Objective => Solution?.Objective;

    /// <summary>No solution is better than this.</summary>
    public double? Bound { get; init; }

    /// <summary>|objective − bound| / |objective|.</summary>
    public double? Gap => SearchProgress.GapBetween(Objective, Bound);

    /// <summary>Which plug-in failed, or what lost the known solution.</summary>
    public string? Failure { get; init; }

    /// <summary>The exception that the plug-in threw.</summary>
    public Exception? FailureCause { get; init; }

    /// <summary>What the user should know, such as a refused starting solution.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Where the effort went.</summary>
    public SolverStatistics Statistics { get; init; } = new();
}
