namespace BranchCut.Peers;

/// <summary>A solver's answer, in the model's own sense and with its objective constant.</summary>
/// <param name="Status">What was established.</param>
/// <param name="Objective">The value of the best solution, if there is one.</param>
/// <param name="Bound">A value that no solution beats, if a finite one is known.</param>
/// <param name="Nodes">Nodes of the search tree; for CP-SAT, branches.</param>
/// <param name="Seconds">Wall-clock time, reading the model included.</param>
public sealed record PeerResult(PeerStatus Status, double? Objective = null, double? Bound = null, long Nodes = 0, double Seconds = 0);
