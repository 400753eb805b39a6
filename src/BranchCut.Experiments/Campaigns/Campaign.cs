namespace BranchCut.Experiments.Campaigns;

/// <summary>Runs to be made, each once.</summary>
internal sealed record Campaign(string Title, IReadOnlyList<PlannedRun> Runs)
{
    /// <summary>The folder that the runs start in, and that their paths are relative to. By default it is the output folder.</summary>
    public string? Home { get; init; }

    /// <summary>The setting that the others are compared with. By default it is the first.</summary>
    public string? Baseline { get; init; }

    /// <summary>What is known of a case from elsewhere, by its name.</summary>
    public IReadOnlyDictionary<string, KnownValue> Known { get; init; } = new Dictionary<string, KnownValue>();
}

/// <summary>A case's best value from outside the campaign.</summary>
/// <param name="Objective">The value of a design.</param>
/// <param name="Bound">A value that no design beats, if one is proved.</param>
internal sealed record KnownValue(double Objective, double? Bound);
