namespace BranchCut.Optical;

/// <summary>How to solve a problem: what every problem's solver takes.</summary>
public sealed record RunSettings
{
    /// <summary>The formulation's name, or null for the fastest. Every problem calls its paper's own <c>paper</c>.</summary>
    public string? Formulation { get; init; }

    /// <summary>The limits and plug-in choices. The time limit covers building the model too.</summary>
    public SolverOptions Options { get; init; } = new();

    /// <summary>Called on the solver before its search, to add plug-ins and observers.</summary>
    public Action<Solver>? Configure { get; init; }
}
