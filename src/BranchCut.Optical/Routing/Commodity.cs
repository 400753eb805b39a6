namespace BranchCut.Optical;

/// <summary>Interchangeable units of one demand, to be routed together.</summary>
/// <param name="Demand">The demand's index.</param>
/// <param name="Source">Where they start.</param>
/// <param name="Target">Where they end.</param>
/// <param name="Amount">How many there are.</param>
internal sealed record Commodity(int Demand, int Source, int Target, int Amount)
{
    public RouteLimits Limits { get; init; } = RouteLimits.None;

    public bool IsLimited => Limits != RouteLimits.None;

    /// <summary>One for each demand that has units, which must be whole.</summary>
    public static List<Commodity> Of(IReadOnlyList<Demand> demands, RouteLimits limits) =>
    [
        .. demands.Select((demand, d) => new Commodity(d, demand.Source, demand.Target, (int)demand.Value) { Limits = limits.Of(demand) })
            .Where(commodity => commodity.Amount > 0),
    ];

    /// <summary>Whether it starts in the node set and ends outside.</summary>
    public bool Leaves(NodeSet nodes) => nodes.Contains(Source) && !nodes.Contains(Target);

    /// <summary>Whether just one of its ends is in the node set.</summary>
    public bool Crosses(NodeSet nodes) => nodes.Contains(Source) != nodes.Contains(Target);
}

/// <summary>Some units of a commodity on one route.</summary>
internal sealed record PathFlow(int Commodity, Route Route, int Amount);
