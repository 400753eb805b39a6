namespace BranchCut.Networks;

/// <summary>A network and its demands, as they were read.</summary>
/// <param name="Network">The network.</param>
/// <param name="Demands">The demands in the order of their first appearance; perhaps none.</param>
/// <param name="Notes">What was assumed, merged or dropped, one sentence each.</param>
public sealed record Instance(Network Network, IReadOnlyList<Demand> Demands, IReadOnlyList<string> Notes);
