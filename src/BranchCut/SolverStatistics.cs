namespace BranchCut;

/// <summary>Where a search's effort went. Times of several threads add up.</summary>
public sealed record SolverStatistics
{
    /// <summary>The time on the clock.</summary>
    public double Seconds { get; init; }

    /// <summary>The nodes solved.</summary>
    public long Nodes { get; init; }

    /// <summary>The workers used.</summary>
    public int Threads { get; init; }

    /// <summary>The relative gap that counted as closed.</summary>
    public double GapLimit { get; init; }

    /// <summary>The root's bound before cuts.</summary>
    public double? RootLpBound { get; init; }

    /// <summary>The root's bound after cuts.</summary>
    public double? RootBound { get; init; }

    /// <summary>The LPs solved, with those of probes.</summary>
    public long LpSolves { get; init; }

    /// <summary>Their simplex iterations.</summary>
    public long LpIterations { get; init; }

    /// <summary>The time in them.</summary>
    public double LpSeconds { get; init; }

    /// <summary>The work units used.</summary>
    public long Work { get; init; }

    /// <summary>One entry for each plug-in that took part.</summary>
    public IReadOnlyList<PluginStatistics> Plugins { get; init; } = [];

    /// <summary>The bounds over time: every incumbent, and the bound as it rose.</summary>
    public IReadOnlyList<SearchProgress> History { get; init; } = [];
}

/// <summary>What one plug-in did.</summary>
/// <param name="Kind">Such as "separator".</param>
/// <param name="Name">Its name.</param>
/// <param name="Calls">How often it was asked.</param>
/// <param name="Seconds">The time in it, with the LPs that it solved.</param>
/// <param name="Found">The violated rows, columns, fixings or solutions that it offered.</param>
/// <param name="Kept">The rows or columns that entered the LP.</param>
/// <param name="Incumbents">The solutions that were the best so far.</param>
public sealed record PluginStatistics(string Kind, string Name, long Calls, double Seconds, long Found, long Kept, long Incumbents);

/// <summary>The state of a search at one moment, in the model's own sense.</summary>
/// <param name="Seconds">The time since its start.</param>
/// <param name="Nodes">The nodes solved.</param>
/// <param name="OpenNodes">The nodes waiting.</param>
/// <param name="Bound">The proved bound, if any.</param>
/// <param name="Objective">The incumbent's value, if any.</param>
public sealed record SearchProgress(double Seconds, long Nodes, int OpenNodes, double? Bound, double? Objective)
{
    /// <summary>|objective − bound| / |objective|.</summary>
    public double? Gap => GapBetween(Objective, Bound);

    /// <summary>|objective − bound| / |objective|: 0 if they are equal, and null if one is unknown or only the objective is 0.</summary>
    public static double? GapBetween(double? objective, double? bound) =>
        objective is not { } value || bound is not { } limit ? null
        : value == limit ? 0
        : value == 0 ? null
        : Math.Abs(value - limit) / Math.Abs(value);
}
