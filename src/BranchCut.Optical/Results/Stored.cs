namespace BranchCut.Optical;

/// <summary>What a result file holds.</summary>
/// <typeparam name="TProblem">The kind of problem.</typeparam>
/// <typeparam name="TDesign">Its kind of design.</typeparam>
/// <param name="Problem">The problem.</param>
/// <param name="Design">A design whose routes carry its demands.</param>
public sealed record Stored<TProblem, TDesign>(TProblem Problem, TDesign Design);
