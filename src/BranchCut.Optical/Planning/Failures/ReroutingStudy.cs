namespace BranchCut.Optical;

/// <summary>
/// The failures of a network without backup paths. The traffic that a cut hits is moved into spare capacity, while all other routes
/// stay. If some is left over, the problem is solved without the link, since a wholly new routing may still carry everything.
/// </summary>
/// <param name="network">The network.</param>
/// <param name="demands">The demands.</param>
/// <param name="terms">What is installed, which is also the most.</param>
/// <param name="limits">The limits on paths, which hold after a cut too.</param>
/// <param name="routes">The routing before any cut.</param>
internal abstract class ReroutingStudy(
    Network network, IReadOnlyList<Demand> demands, LinkTerms terms, RouteLimits limits, IReadOnlyList<StoredRoute> routes)
    : FailureStudy(network, routes)
{
    // Less of a demand than this is the rounding of its shares.
    private const double Negligible = 1e-7;

    private readonly RouteFinder finder = new(network);

    /// <summary>The installed capacity, with no route on it yet.</summary>
    protected abstract ISpareCapacity CreateSpare();

    /// <summary>Solves the problem on another network. The answer is yes if the outcome has a design that carries all traffic.</summary>
    protected abstract Outcome<StoredRoute[]> Solve(Network rest, LinkTerms links, RunSettings settings, CancellationToken cancellation);

    /// <summary>A route's amount in the unit of the demands.</summary>
    protected virtual double TrafficOf(StoredRoute route) => route.Amount;

    protected sealed override LinkFailure Cut(int link, RunSettings? settings, CancellationToken cancellation)
    {
        var hit = Routes.Where(route => Crosses(route, link)).Sum(TrafficOf);
        var left = Reroute(link);
        if (left.Count == 0)
        {
            return new LinkFailure(link, hit, 0, Carries: true);
        }

        var lost = left.Sum(TrafficOf);
        var outcome = settings is null ? null : SolveWithout(link, settings, cancellation);
        if (outcome?.Design?.Where(route => route.Role == RouteRole.Blocked).ToList() is { } blocked)
        {
            return new LinkFailure(link, hit, Math.Min(lost, blocked.Sum(TrafficOf)), blocked.Count == 0 ? true : null);
        }

        return outcome is { Status: SolveStatus.Infeasible }
            ? new LinkFailure(link, hit, lost, Carries: false, outcome.Bottleneck?.ToString() ?? outcome.Notes[^1])
            : new LinkFailure(link, hit, lost, Carries: null);
    }

    // The link is removed and not just closed, since a link without wavelengths may still carry a light connection.
    private Outcome<StoredRoute[]> SolveWithout(int cut, RunSettings settings, CancellationToken cancellation)
    {
        var others = Network.Links.Where(link => link.Index != cut).ToList();
        var rest = new Network(Network.Name, Network.Nodes, others.Select((link, index) => link with { Index = index }));
        return Solve(rest, new LinkTerms(others.Select(link => terms[link.Index])), settings, cancellation);
    }

    /// <summary>The traffic that finds no room.</summary>
    private List<StoredRoute> Reroute(int cut)
    {
        var spare = CreateSpare();
        var stays = Routes.ToLookup(route => route.Role == RouteRole.Working && !Crosses(route, cut));
        foreach (var route in stays[true])
        {
            spare.Take(route);
        }

        // Short routes go first, since they take the least room.
        var waiting = stays[false].OrderBy(route => route.Path!.Hops).GroupBy(route => route.Demand, route => route.Amount);
        var left = new List<StoredRoute>();
        foreach (var amounts in waiting)
        {
            var amount = amounts.Sum();
            for (var layer = 0; layer < spare.Layers && amount > Negligible; layer++)
            {
                amount = Place(spare, cut, amounts.Key, layer, amount);
            }

            left.AddRange(amount > Negligible ? [new StoredRoute(amounts.Key, RouteRole.Blocked, null, amount)] : []);
        }

        return left;
    }

    /// <summary>Fills the demand's paths of fewest hops one after the other, and returns the amount that is left.</summary>
    private double Place(ISpareCapacity spare, int cut, int index, int layer, double amount)
    {
        var demand = demands[index];
        var hops = Network.Links.Select(link => link.Index == cut ? double.PositiveInfinity : 1).ToList().ByArc();
        while (amount > Negligible && finder.Cheapest(demand.Source, demand.Target, hops, limits.Of(demand)) is { } path)
        {
            var rooms = path.Arcs.ToArray().ToDictionary(arc => arc, arc => spare.Room(index, arc, layer, amount));
            var fits = rooms.Values.Min();
            if (fits > 0)
            {
                spare.Take(new StoredRoute(index, RouteRole.Working, path, fits, layer));
                amount -= fits;
            }

            foreach (var full in rooms.Keys.Where(arc => rooms[arc] == fits))
            {
                hops[full] = double.PositiveInfinity;
            }
        }

        return amount;
    }
}
