namespace BranchCut.Optical;

/// <summary>Some traffic of a demand on one route.</summary>
/// <param name="Demand">The demand's index in the problem.</param>
/// <param name="Route">The arcs from its source to its target.</param>
/// <param name="Amount">How much, in the units of the demand's value.</param>
public sealed record CapacityRoute(int Demand, Route Route, double Amount);

/// <summary>Modules for the links, and routes for the demands.</summary>
/// <param name="Modules">By link, how many are bought of each module of its offer.</param>
/// <param name="Routes">Each demand's amounts add up to its value.</param>
public sealed record CapacityDesign(IReadOnlyList<IReadOnlyList<int>> Modules, IReadOnlyList<CapacityRoute> Routes);

/// <summary>What a link has, carries and costs in a design.</summary>
/// <param name="Capacity">Installed and bought.</param>
/// <param name="Load">What must fit.</param>
/// <param name="Cost">All of its costs.</param>
public sealed record LinkUse(double Capacity, double Load, double Cost);
