namespace BranchCut.Experiments.Campaigns;

/// <summary>Another solver: a command that takes an MPS file.</summary>
/// <param name="Command">The program and its arguments, in which <c>{model}</c> stands for the file.</param>
internal sealed record OutsideSolver(IReadOnlyList<string> Command);
