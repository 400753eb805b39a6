namespace BranchCut.Optical;

internal enum RouteRole
{
    Working,
    Backup,
    Blocked,
}

/// <summary>Some of a demand's traffic on one path.</summary>
/// <param name="Demand">The demand's index.</param>
/// <param name="Role">What the path is for.</param>
/// <param name="Path">Null for a blocked lightpath that has none.</param>
/// <param name="Amount">In the demand's unit.</param>
/// <param name="Wavelength">Null if the design assigns none.</param>
internal sealed record StoredRoute(int Demand, RouteRole Role, Route? Path, double Amount, int? Wavelength = null);

/// <summary>How many of one module a link has bought.</summary>
internal sealed record StoredModule(int Link, CapacityModule Module, int Count);

/// <summary>What a file calls its links and its demands, by their indices.</summary>
internal sealed record StoredIds(IReadOnlyList<string> Links, IReadOnlyList<string> Demands);

/// <summary>The design of any network problem, as far as a page shows it. It need not be feasible.</summary>
/// <param name="Instance">The network and the demands.</param>
/// <param name="IsDirected">Whether a lane is an arc, since capacity is bought per direction. Otherwise it is a link.</param>
/// <param name="Capacities">By lane.</param>
/// <param name="Routes">Of all demands.</param>
internal sealed record StoredDesign(Instance Instance, bool IsDirected, double[] Capacities, IReadOnlyList<StoredRoute> Routes)
{
    public Network Network => Instance.Network;

    public IReadOnlyList<Demand> Demands => Instance.Demands;

    /// <summary>Whether each link carries traffic from its source to its target only.</summary>
    public bool IsOneWay { get; init; }

    /// <summary>By lane, what must fit in its capacity, where the two have one unit.</summary>
    public double[]? Fill { get; init; }

    /// <summary>By lane, the part of its capacity that was there before. Null if the network started empty.</summary>
    public double[]? Installed { get; init; }

    /// <summary>By lane, the rest of its capacity. Null if the network started empty.</summary>
    public double[]? Bought => Installed?.Select((installed, lane) => Capacities[lane] - installed).ToArray();

    public IReadOnlyList<StoredModule> Modules { get; init; } = [];

    /// <summary>Null where the file names links and demands by their ends.</summary>
    public StoredIds? Ids { get; init; }

    public int LaneOf(int arc) => IsDirected ? arc : Network.LinkOf(arc);

    public int ArcOf(int lane) => IsDirected ? lane : 2 * lane;

    public string NameOf(int lane)
    {
        var arc = ArcOf(lane);
        var name = $"{Network.NameOf(Network.Tail(arc))} {(IsDirected || IsOneWay ? '→' : '–')} {Network.NameOf(Network.Head(arc))}";
        if (Ids is not null)
        {
            return $"{name} ({Ids.Links[Network.LinkOf(arc)]})";
        }

        var isParallel = Network.ArcsOut(Network.Tail(arc)).ToArray().Count(other => Network.Head(other) == Network.Head(arc)) > 1;
        return isParallel ? $"{name} (link {Network.LinkOf(arc)})" : name;
    }

    /// <summary>By lane, what it holds if each unit of its capacity holds this much.</summary>
    public double[] CapacitiesTimes(double factor) => Array.ConvertAll(Capacities, capacity => factor * capacity);

    /// <summary>By lane, the traffic of the routes that have one of these roles.</summary>
    public double[] Loads(params RouteRole[] roles)
    {
        var loads = new double[Capacities.Length];
        foreach (var route in Routes.Where(route => roles.Contains(route.Role)))
        {
            foreach (var arc in route.Path is null ? [] : route.Path.Arcs)
            {
                loads[LaneOf(arc)] += route.Amount;
            }
        }

        return loads;
    }
}
