namespace BranchCut.Experiments.Papers;

/// <summary>The built-in data that take the place of an instance which could not be had.</summary>
/// <param name="Name">The instance's name in <c>data/papers/instances.csv</c>, and for <c>--input</c>.</param>
/// <param name="Network">A built-in network.</param>
/// <param name="Demands">A built-in demand set, or null if the traffic is drawn.</param>
internal sealed record StandIn(string Name, string Network, string? Demands)
{
    /// <summary>Whether only the traffic stands in.</summary>
    public bool HasPapersNetwork { get; init; }

    public string DemandsName => $"{Name}-demands";

    public IEnumerable<string> Inputs => Demands is null ? [Name] : [Name, DemandsName];

    public override string ToString() => Name;
}
