namespace BranchCut.Optical;

/// <summary>Some lightpaths of a demand that share a route and a wavelength.</summary>
/// <param name="Demand">The demand's index in the problem.</param>
/// <param name="Route">The arcs from its source to its target.</param>
/// <param name="Amount">How many there are.</param>
/// <param name="Wavelength">From 0, or null if they are blocked.</param>
public sealed record ColoredRoute(int Demand, Route Route, int Amount, int? Wavelength)
{
    /// <summary>For a blocked lightpath, a wavelength for each link with which converters would carry it; else null.</summary>
    public IReadOnlyList<int>? Converted { get; init; }

    /// <summary>The nodes at which <see cref="Converted"/> changes its wavelength.</summary>
    public IEnumerable<int> Converters(Network network) => Enumerable.Range(1, Math.Max(0, (Converted?.Count ?? 0) - 1))
        .Where(hop => Converted![hop] != Converted[hop - 1])
        .Select(hop => network.Tail(Route.Arcs[hop]));
}

/// <summary>Fibers for the links, and a route for every lightpath, with a wavelength unless it is blocked.</summary>
/// <param name="Fibers">By link.</param>
/// <param name="Routes">The lightpaths.</param>
public sealed record ConflictDesign(IReadOnlyList<int> Fibers, IReadOnlyList<ColoredRoute> Routes)
{
    /// <summary>The lightpaths without a wavelength.</summary>
    public int Blocked => Routes.Where(route => route.Wavelength is null).Sum(route => route.Amount);

    /// <summary>With installed fibers, where the objective is the routing's length: stage one's routing, if rerouting changed it.</summary>
    public IReadOnlyList<RoutedDemand>? StageOneRoutes { get; init; }
}

/// <summary>The paper's Theorem 1 at one node: at least this many of the lightpaths that pass it cannot keep their wavelength.</summary>
/// <param name="Node">The node.</param>
/// <param name="Conflicts">The bound, which is positive.</param>
/// <param name="Links">The subset of the node's links that attains it.</param>
public sealed record NodeConflict(int Node, long Conflicts, IReadOnlyList<int> Links);

/// <summary>What stage two has found and proved for one routing.</summary>
/// <param name="Assigned">The lightpaths that have a wavelength.</param>
/// <param name="Blocked">The others.</param>
/// <param name="Bound">No assignment on this routing has more lightpaths.</param>
/// <param name="Conflicts">The nodes at which Theorem 1 proves a conflict.</param>
public sealed record AssignmentReport(int Assigned, int Blocked, int Bound, IReadOnlyList<NodeConflict> Conflicts)
{
    /// <summary>Whether the assignment is the best on this routing.</summary>
    public bool IsOptimal => Assigned == Bound;

    /// <summary>The fewest converters that could carry all lightpaths on this routing.</summary>
    public long ConverterBound => Conflicts.Sum(conflict => conflict.Conflicts);
}

/// <summary>A design, and what is known about its wavelengths.</summary>
/// <param name="Design">The design.</param>
/// <param name="First">For stage one's routing.</param>
/// <param name="Final">For the design's routing. It is <paramref name="First"/> unless lightpaths were rerouted.</param>
public sealed record ConflictPlan(ConflictDesign Design, AssignmentReport First, AssignmentReport Final);

/// <summary>How stage two works.</summary>
public sealed record AssignmentSettings
{
    /// <summary>Whether to go beyond the paper: reroute blocked lightpaths, and place converters for those that stay blocked.</summary>
    public bool Repairs { get; init; } = true;

    /// <summary>The work units, of about a microsecond, that stage two aims to stay within. A time limit can only shorten it.</summary>
    public long Work { get; init; } = 6_000_000;
}
