namespace BranchCut.Optical;

/// <summary>A fraction of a demand on one route.</summary>
/// <param name="Demand">The demand's index in the problem.</param>
/// <param name="Route">The arcs from its source to its target.</param>
/// <param name="Share">The fraction, whatever the demand turns out to be.</param>
public sealed record RouteShare(int Demand, Route Route, double Share);

/// <summary>Routes for the demands, and capacity for the links.</summary>
/// <param name="Fibers">By link.</param>
/// <param name="Channels">By link.</param>
/// <param name="Routes">Each demand's shares add up to 1.</param>
public sealed record RobustDesign(IReadOnlyList<int> Fibers, IReadOnlyList<int> Channels, IReadOnlyList<RouteShare> Routes)
{
    /// <summary>Whether a link may have more than its worst load needs, as a user's rows can ask. Otherwise that is a fault.</summary>
    public bool AllowsSpares { get; init; }
}

/// <summary>How many of one kind of equipment a design has.</summary>
/// <param name="Count">Their number.</param>
/// <param name="Cost">Their cost.</param>
public sealed record BillItem(double Count, double Cost);

/// <summary>What a design carries and costs.</summary>
/// <param name="Loads">By link, the DS3s in that link's worst case.</param>
/// <param name="Terminals">Fractional, as in the paper.</param>
/// <param name="Regenerators">One for each channel at each site.</param>
/// <param name="Amplifiers">One for each fiber that is bought, at each site.</param>
public sealed record Bill(IReadOnlyList<double> Loads, BillItem Terminals, BillItem Regenerators, BillItem Amplifiers)
{
    /// <summary>The objective.</summary>
    public double Total => Terminals.Cost + Regenerators.Cost + Amplifiers.Cost;
}
