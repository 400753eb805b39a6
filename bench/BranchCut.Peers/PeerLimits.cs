namespace BranchCut.Peers;

/// <summary>When a peer stops, and the seed of its search.</summary>
/// <param name="TimeLimit">Wall-clock seconds, reading the model included; null for no limit.</param>
/// <param name="Gap">The relative gap at which a solution counts as optimal.</param>
/// <param name="Seed">A non-negative seed.</param>
public sealed record PeerLimits(double? TimeLimit = null, double Gap = 0, int Seed = 0);
