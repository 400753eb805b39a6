namespace BranchCut.Experiments.Campaigns;

/// <summary>What the user tells the cluster.</summary>
internal sealed record SlurmOptions
{
    public string? Partition { get; init; }

    public string? Account { get; init; }

    /// <summary>The most tasks of one array that run at once.</summary>
    public int? Throttle { get; init; }

    /// <summary>More options of sbatch, such as <c>--exclusive</c>. They come last, and so overrule ours.</summary>
    public IReadOnlyList<string> Extra { get; init; } = [];

    /// <summary>Whether to stay until the queue holds no task of the campaign.</summary>
    public bool Waits { get; init; } = true;
}
