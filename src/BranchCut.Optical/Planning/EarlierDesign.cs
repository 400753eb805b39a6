namespace BranchCut.Optical;

/// <summary>
/// Moves the design of a result file onto another instance. Nodes are matched by name; parallel links, and demands between the same
/// nodes, by their order.
/// </summary>
internal sealed class EarlierDesign
{
    private readonly int?[] arcs;
    private readonly int?[] demands;

    private EarlierDesign(Instance earlier, Instance present)
    {
        static IEnumerable<Ends> ArcsOf(Network network) =>
            Enumerable.Range(0, network.ArcCount).Select(arc => Ends.Of(network, network.Tail(arc), network.Head(arc)));
        static IEnumerable<Ends> DemandsOf(Instance instance) =>
            instance.Demands.Select(demand => Ends.Of(instance.Network, demand.Source, demand.Target));
        arcs = Match(ArcsOf(earlier.Network), ArcsOf(present.Network));
        demands = Match(DemandsOf(earlier), DemandsOf(present));
    }

    /// <summary>
    /// The routes of the demands that are still there, in their order. A route over a link that is gone has no path, and one that is
    /// no simple path of its demand has none either.
    /// </summary>
    /// <exception cref="InputException">The file holds no design of this problem.</exception>
    public static StoredDesign Read(string path, NetworkDescription description, Instance present) =>
        ResultReader.ReadDesign(path, description.Name, file =>
        {
            var stored = description.ReadDesign(file, InstanceJson.Read(file["instance"]));
            return new EarlierDesign(stored.Instance, present).Move(stored, present);
        });

    private static int?[] Match(IEnumerable<Ends> earlier, IEnumerable<Ends> present)
    {
        var free = present.Index().GroupBy(item => item.Item, item => item.Index)
            .ToDictionary(group => group.Key, group => new Queue<int>(group));
        return [.. earlier.Select(ends => free.TryGetValue(ends, out var queue) && queue.TryDequeue(out var index) ? index : (int?)null)];
    }

    private StoredDesign Move(StoredDesign stored, Instance present)
    {
        var capacities = new double[stored.IsDirected ? present.Network.ArcCount : present.Network.Links.Count];
        foreach (var (lane, capacity) in stored.Capacities.Index())
        {
            if (arcs[stored.ArcOf(lane)] is { } arc)
            {
                capacities[stored.LaneOf(arc)] = capacity;
            }
        }

        var routes =
            from route in stored.Routes
            where route.Amount > 0 && (uint)route.Demand < demands.Length && demands[route.Demand] is not null
            select route with { Demand = demands[route.Demand]!.Value, Path = Move(route, stored) };
        var modules =
            from module in stored.Modules
            where arcs[2 * module.Link] is not null
            select module with { Link = Network.LinkOf(arcs[2 * module.Link]!.Value) };
        return new StoredDesign(present, stored.IsDirected, capacities, [.. routes]) { Modules = [.. modules] };
    }

    private Route? Move(StoredRoute route, StoredDesign stored)
    {
        if (route.Path is not { } path || RouteChecks.FindFault(stored.Network, stored.Demands, route.Demand, path) is not null)
        {
            return null;
        }

        var moved = Array.ConvertAll(path.Arcs.ToArray(), arc => arcs[arc]);
        return moved.Contains(null) ? null : new Route(moved.Select(arc => arc!.Value));
    }

    private sealed record Ends(string Source, string Target)
    {
        public static Ends Of(Network network, int source, int target) => new(network.NameOf(source), network.NameOf(target));
    }
}
