namespace BranchCut.Optical;

/// <summary>What a run has found and proved. Values are null where unknown.</summary>
public record Outcome
{
    /// <summary>What is known.</summary>
    public SolveStatus Status { get; init; }

    /// <summary>Why the run ended.</summary>
    public StopReason StopReason { get; init; }

    /// <summary>The design's cost, as its verifier computed it; or the value of the objective that a plug-in has set.</summary>
    public double? Objective { get; init; }

    /// <summary>Where a plug-in has set another objective: the design's cost in the problem's own terms. Otherwise null.</summary>
    public double? DesignCost { get; init; }

    /// <summary>No design of the problem, as it was posed, is better than this.</summary>
    public double? Bound { get; init; }

    /// <summary>|objective − bound| / |objective|.</summary>
    public double? Gap => SearchProgress.GapBetween(Objective, Bound);

    /// <summary>What was assumed, and why there is no design if there is none.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Which plug-in failed, if one did.</summary>
    public string? Failure { get; init; }

    /// <summary>The names of the user's assemblies that configured the run.</summary>
    public IReadOnlyList<string> PluginAssemblies { get; init; } = [];

    /// <summary>Whether they added rows, lazy constraints, variables or costs, so that this is the outcome of another problem.</summary>
    public bool IsModelChanged { get; init; }

    /// <summary>The model and plug-ins that were used, or null if the run needed no search.</summary>
    public SearchSetup? Setup { get; init; }

    /// <summary>Where the search's effort went.</summary>
    public SolverStatistics Statistics { get; init; } = new();

    /// <summary>The links that hold too little, where that is why there is no design.</summary>
    internal Bottleneck? Bottleneck { get; init; }

    /// <summary>For a resumed run: what the runs before it have spent.</summary>
    internal Spending? Earlier { get; init; }

    /// <summary>The outcome of a search on a model that stands for itself.</summary>
    internal static Outcome Of(Solver solver, SolverOptions options, SolverResult result, string formulation) => new()
    {
        Status = result.Status,
        StopReason = result.StopReason,
        Objective = result.Objective,
        Bound = result.Bound,
        Notes = result.Warnings,
        Failure = result.Failure,
        Statistics = result.Statistics,
        Setup = new SearchSetup(formulation, solver.Model.Constraints.Count, solver.Model.Variables.Count)
        {
            Branching = options.Branching ?? solver.BranchingRules.Defaults[^1],
            NodeSelection = options.NodeSelection ?? solver.NodeSelectors.Defaults[^1],
            Separators = options.Separators ?? solver.Separators.Defaults,
            Relaxators = options.Relaxators ?? solver.Relaxators.Defaults,
            Heuristics = options.Heuristics ?? solver.Heuristics.Defaults,
        },
    };
}

/// <summary>An outcome with its design, which has passed the problem's verifier.</summary>
/// <typeparam name="TDesign">The problem's kind of design.</typeparam>
public sealed record Outcome<TDesign> : Outcome
    where TDesign : class
{
    internal Outcome(Outcome summary, TDesign? design)
        : base(summary) => Design = design;

    /// <summary>The best design, if any.</summary>
    public TDesign? Design { get; }

    /// <summary>The same outcome, with its design in another form.</summary>
    internal Outcome<TOther> Select<TOther>(Func<TDesign, TOther> convert)
        where TOther : class => new(this, Design is null ? null : convert(Design));
}

/// <summary>The model and plug-ins of a search.</summary>
/// <param name="Formulation">The formulation's name.</param>
/// <param name="Rows">The model's constraints, before cuts and lazy rows.</param>
/// <param name="Columns">The model's variables, before pricing.</param>
public sealed record SearchSetup(string Formulation, int Rows, int Columns)
{
    /// <summary>The branching rule.</summary>
    public string Branching { get; init; } = "";

    /// <summary>The node selector.</summary>
    public string NodeSelection { get; init; } = "";

    /// <summary>The separators.</summary>
    public IReadOnlyList<string> Separators { get; init; } = [];

    /// <summary>The relaxators.</summary>
    public IReadOnlyList<string> Relaxators { get; init; } = [];

    /// <summary>The heuristics.</summary>
    public IReadOnlyList<string> Heuristics { get; init; } = [];
}
