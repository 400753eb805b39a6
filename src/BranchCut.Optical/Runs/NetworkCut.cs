namespace BranchCut.Optical;

/// <summary>A set of nodes, and what leaves it.</summary>
/// <param name="Nodes">The nodes' indices.</param>
/// <param name="Arcs">The arcs from these nodes to the others.</param>
/// <param name="Demands">The indices of the demands from these nodes to the others.</param>
public sealed record NetworkCut(IReadOnlyList<int> Nodes, IReadOnlyList<int> Arcs, IReadOnlyList<int> Demands);
