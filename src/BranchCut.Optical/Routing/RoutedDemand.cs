namespace BranchCut.Optical;

/// <summary>Some whole units of a demand on one route.</summary>
/// <param name="Demand">The demand's index in the problem.</param>
/// <param name="Route">The arcs from its source to its target.</param>
/// <param name="Amount">How many units take them.</param>
public sealed record RoutedDemand(int Demand, Route Route, int Amount);
