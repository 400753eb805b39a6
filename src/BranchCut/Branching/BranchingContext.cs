namespace BranchCut;

/// <summary>What a branching rule sees.</summary>
public sealed class BranchingContext : NodeContext
{
    private readonly PluginCounters counters;

    internal BranchingContext(Worker worker, PluginCounters counters, IReadOnlyList<Candidate> candidates)
        : base(worker)
    {
        this.counters = counters;
        Candidates = candidates;
    }

    /// <summary>The fractional variables of the highest priority: at least one.</summary>
    public IReadOnlyList<Candidate> Candidates { get; }

    /// <summary>What earlier branchings gained. The engine records each one that was made on a candidate.</summary>
    public Pseudocosts Pseudocosts => Worker.Search.Pseudocosts;

    /// <summary>Starts trial changes to the node. Dispose of the probe before returning.</summary>
    public Probe Probe() => StartProbe(counters);
}
