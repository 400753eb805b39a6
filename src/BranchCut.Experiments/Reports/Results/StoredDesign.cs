namespace BranchCut.Experiments.Reports;

/// <summary>Some of a demand's traffic on one path.</summary>
/// <param name="Demand">The demand's index.</param>
/// <param name="Role">What the path is for.</param>
/// <param name="Path">Null for a blocked lightpath that has none.</param>
/// <param name="Amount">In the demand's unit.</param>
/// <param name="Wavelength">Null if the design assigns none.</param>
internal sealed record StoredRoute(int Demand, RouteRole Role, Route? Path, double Amount, int? Wavelength);

/// <summary>The design of any network problem, as far as a page shows it. It need not be feasible.</summary>
internal sealed class StoredDesign
{
    private readonly DesignJson json;
    private readonly Field links;

    /// <exception cref="WrongDesignException">It names a link, node or demand that the instance lacks.</exception>
    public StoredDesign(Field file, Instance instance, ProblemTerms terms)
    {
        Network = instance.Network;
        Demands = instance.Demands;
        Terms = terms;
        json = new DesignJson(Network, Demands);
        links = file["design"]["links"];
        Capacities = Read(terms.Capacity);
        var problem = file["problem"].Text;
        Routes = [.. file["design"]["routes"].Select(route => ReadRoute(route, problem)).SelectMany(routes => routes)];
    }

    public Network Network { get; }

    public IReadOnlyList<Demand> Demands { get; }

    public ProblemTerms Terms { get; }

    /// <summary>By lane: an arc where capacity is bought per direction, else a link.</summary>
    public int[] Capacities { get; }

    public IReadOnlyList<StoredRoute> Routes { get; }

    public int LaneOf(int arc) => Terms.IsDirected ? arc : Network.LinkOf(arc);

    public int ArcOf(int lane) => Terms.IsDirected ? lane : 2 * lane;

    public string NameOf(int lane)
    {
        var arc = ArcOf(lane);
        var name = $"{Network.NameOf(Network.Tail(arc))} {(Terms.IsDirected ? '→' : '–')} {Network.NameOf(Network.Head(arc))}";
        var isParallel = Network.ArcsOut(Network.Tail(arc)).ToArray().Count(other => Network.Head(other) == Network.Head(arc)) > 1;
        return isParallel ? $"{name} (link {Network.LinkOf(arc)})" : name;
    }

    /// <summary>A field of the links, by lane.</summary>
    public int[] Read(string field, Field? otherLinks = null) => json.ReadCapacities(otherLinks ?? links, field, Terms.IsDirected);

    /// <summary>A field of the links that may be missing or fractional, by lane.</summary>
    public double?[] ReadFigures(string field)
    {
        var figures = new double?[Capacities.Length];
        foreach (var link in links.Select(link => link))
        {
            figures[LaneOf(json.ReadArc(link))] = link[field].OptionalNumber;
        }

        return figures;
    }

    /// <summary>The traffic of these routes, by lane.</summary>
    public double[] Loads(Func<StoredRoute, bool> counts)
    {
        var loads = new double[Capacities.Length];
        foreach (var route in Routes.Where(counts))
        {
            foreach (var arc in route.Path is null ? [] : route.Path.Arcs)
            {
                loads[LaneOf(arc)] += route.Amount;
            }
        }

        return loads;
    }

    private StoredRoute[] ReadRoute(Field route, string problem)
    {
        int? Wavelength(string name) => route[name].IsMissing || problem is "chance" or "robust" ? null
            : route[name].Integer is >= 0 and var wavelength ? wavelength
            : throw new WrongDesignException("A wavelength is negative.");
        var isBlocked = problem is "rwa" or "conflict" && route["wavelength"].IsMissing;

        // In rwa, a blocked lightpath's path is only an example, or just its ends.
        var path = isBlocked && problem == "rwa" ? null : json.ReadPath(route);
        var demand = path is null ? route["demand"].Integer : json.ReadDemand(route, path);
        if (demand < 0 || demand >= Demands.Count)
        {
            throw new WrongDesignException($"There is no demand {demand}.");
        }

        var amount = problem == "robust" ? route["share"].Number * (double)Demands[demand].Value : route["amount"].Number;
        var first = new StoredRoute(demand, isBlocked ? RouteRole.Blocked : RouteRole.Working, path, amount, Wavelength("wavelength"));
        return problem == "protect"
            ? [first, new StoredRoute(demand, RouteRole.Backup, json.ReadPath(route, "backup"), amount, Wavelength("backupWavelength"))]
            : [first];
    }
}
