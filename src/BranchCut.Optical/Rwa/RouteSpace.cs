namespace BranchCut.Optical;

/// <summary>What the solvers route: the demands that have a path at all, and the paths that they may take.</summary>
internal sealed class RouteSpace
{
    private const int MaxListedPaths = 100_000;

    /// <param name="problem">The problem.</param>
    /// <param name="paths">The candidate paths of a commodity; null for all paths.</param>
    public RouteSpace(RwaProblem problem, int? paths)
    {
        Network = problem.Network;
        Meaning = MeaningOf(problem);
        var finder = new PathFinder(Network);
        var limited = new RouteFinder(Network);
        double[] hops = [.. Enumerable.Repeat(1.0, Network.ArcCount)];
        var commodities = new List<Commodity>();
        var shortest = new List<Route>();
        foreach (var own in Commodity.Of(problem.Demands, problem.Limits))
        {
            Deadline.Check();
            var (_, source, target, _) = own;
            if ((own.IsLimited ? limited.Cheapest(source, target, hops, own.Limits) : finder.FewestHops(source, target)) is { } route)
            {
                commodities.Add(own);
                shortest.Add(route);
                Lightpaths += own.Amount;
            }
        }

        Commodities = commodities;
        Candidates = paths is { } count ? problem.PathChoice.List(Network, commodities, count) : null;

        // The bounds and models know a list of paths or all of them, so a limit becomes the list of the paths within it.
        if (Candidates is null && commodities.Exists(commodity => commodity.IsLimited))
        {
            Candidates = PathOptions.All(Network, commodities, PathChoice.Hops.LinkLengths(Network));
        }

        Shortest = Candidates is null ? [.. shortest] : Array.ConvertAll(Candidates, routes => routes.MinBy(route => route.Hops)!);
        BySource = [.. Enumerable.Range(0, commodities.Count).GroupBy(c => commodities[c].Source).Select(group => group.ToArray())];
        Wavelengths = problem.Wavelengths;
        Unreachable = problem.Lightpaths - Lightpaths;
    }

    public Network Network { get; }

    /// <summary>What plug-ins are told about any model of this problem.</summary>
    public NetworkModel Meaning { get; }

    public IReadOnlyList<Commodity> Commodities { get; }

    /// <summary>By commodity, the only paths that it may take; null for all.</summary>
    public Route[][]? Candidates { get; private set; }

    /// <summary>By commodity, an allowed path of fewest hops.</summary>
    public Route[] Shortest { get; }

    /// <summary>The commodities, in groups with a common source.</summary>
    public int[][] BySource { get; }

    /// <summary>The wavelengths of a fiber, if they are given and the blocked lightpaths are the objective.</summary>
    public int? Wavelengths { get; }

    /// <summary>The lightpaths of all commodities.</summary>
    public int Lightpaths { get; }

    /// <summary>The problem's other lightpaths, which every design blocks.</summary>
    public int Unreachable { get; }

    public static NetworkModel MeaningOf(RwaProblem problem) =>
        new("rwa", problem.Network, problem.Demands) { Posed = problem, Limits = problem.Limits };

    /// <summary>The same space with every path as a candidate, or null if they are too many.</summary>
    public RouteSpace? WithAllPaths()
    {
        var most = MaxListedPaths / Math.Max(1, Commodities.Count);
        var listed = (RouteSpace)MemberwiseClone();
        listed.Candidates = PathChoice.Hops.List(Network, Commodities, most + 1);
        return Array.TrueForAll(listed.Candidates, routes => routes.Length <= most) ? listed : null;
    }
}

/// <summary>One lightpath of a commodity, on a path and a wavelength.</summary>
internal sealed record Placement(int Commodity, Route Route, int Wavelength)
{
    /// <summary>By arc, the lightpaths on it.</summary>
    public static int[] Loads(Network network, IEnumerable<Placement> placements) =>
        new RwaDesign([.. placements.Select(placed => new RwaLightpath(placed.Commodity, placed.Route, placed.Wavelength))]).Loads(network);

    /// <summary>The lightpaths of the fullest wavelengths, which are numbered anew from 0, fullest first.</summary>
    public static List<Placement> KeepFullest(IEnumerable<Placement> placements, int wavelengths) =>
    [
        .. placements
            .GroupBy(placement => placement.Wavelength)
            .OrderByDescending(group => group.Count())
            .Take(wavelengths)
            .SelectMany((group, rank) => group.Select(placement => placement with { Wavelength = rank })),
    ];
}
