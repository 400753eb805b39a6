using System.Text.Json.Nodes;

namespace BranchCut.Optical;

/// <summary>A design in a result file names a link or route that its instance does not have. It is wrong, not malformed.</summary>
internal sealed class WrongDesignException(string message) : Exception(message);

/// <summary>
/// Links and routes in a result file. They are written by node names; link and demand numbers are added only where parallel
/// links or repeated demands make names ambiguous.
/// </summary>
internal sealed class DesignJson(Network network, IReadOnlyList<Demand> demands)
{
    private readonly ILookup<long, int> demandsByEnds = Enumerable.Range(0, demands.Count)
        .ToLookup(d => Key(demands[d].Source, demands[d].Target));

    public JsonObject WriteArc(int arc) =>
        InstanceJson.Ends(network, network.Tail(arc), network.Head(arc)).With("id", network.HasParallelLinks ? Network.LinkOf(arc) : null);

    public JsonObject WriteRoute(int demand, Route route, string name = "path")
    {
        var isAmbiguous = demandsByEnds[Key(demands[demand].Source, demands[demand].Target)].Count() > 1;
        return AddPath([], name, route).With("demand", isAmbiguous ? demand : null);
    }

    public JsonObject AddPath(JsonObject json, string name, Route route) => json
        .With(name, route.Nodes(network).Select(network.NameOf).ToJson())
        .With(name + "Links", network.HasParallelLinks ? route.Arcs.ToArray().ToJson(arc => Network.LinkOf(arc)) : null);

    /// <summary>A whole number for each arc, or for each link; 0 for those that the list leaves out.</summary>
    public int[] ReadCapacities(Field links, string name, bool isDirected)
    {
        var values = new int?[isDirected ? network.ArcCount : network.Links.Count];
        foreach (var link in links.Items)
        {
            var arc = ReadArc(link);
            ref var value = ref values[isDirected ? arc : Network.LinkOf(arc)];
            value = value is null
                ? Whole(link[name])
                : throw new WrongDesignException($"The link from {network.Pair(arc)} is listed twice.");
        }

        return Array.ConvertAll(values, value => value ?? 0);
    }

    public int ReadNode(Field name) => network.Find(name.Text) ?? throw new WrongDesignException($"There is no node \"{name.Text}\".");

    public int ReadArc(Field link) =>
        FindArc(ReadNode(link["source"]), ReadNode(link["target"]), link["id"].IsMissing ? null : link["id"].Integer);

    public Route ReadPath(Field route, string name = "path")
    {
        var nodes = route[name].Select(ReadNode);
        var ids = route[name + "Links"].IsMissing ? null : route[name + "Links"].Select(id => id.Integer);
        if (nodes.Count < 2 || (ids is not null && ids.Count != nodes.Count - 1))
        {
            throw new WrongDesignException("A path needs two nodes or more, and one link between each two.");
        }

        return new Route(Enumerable.Range(1, nodes.Count - 1).Select(k => FindArc(nodes[k - 1], nodes[k], ids?[k - 1])));
    }

    public int ReadDemand(Field route, Route path)
    {
        var source = network.Tail(path.Arcs[0]);
        var target = network.Head(path.Arcs[^1]);
        return !route["demand"].IsMissing ? route["demand"].Integer : demandsByEnds[Key(source, target)].ToList() switch
        {
            [var only] => only,
            [] => throw new WrongDesignException($"A route leads from {network.Pair(source, target)}, which is no demand."),
            _ => throw new WrongDesignException($"A route from {network.Pair(source, target)} does not say which demand it carries."),
        };
    }

    public RoutedDemand ReadRoutedDemand(Field route)
    {
        var path = ReadPath(route);
        return new RoutedDemand(ReadDemand(route, path), path, Whole(route["amount"]));
    }

    private static int Whole(Field field) =>
        double.IsInteger(field.Number)
            ? field.Integer
            : throw new WrongDesignException(FormattableString.Invariant($"{field.Number} is no whole number."));

    private static long Key(int source, int target) => ((long)source << 32) | (uint)target;

    private int FindArc(int tail, int head, int? link) =>
        network.ArcsOut(tail).ToArray().Where(arc => network.Head(arc) == head && (link is null || Network.LinkOf(arc) == link))
            .ToList() switch
        {
            [var only] => only,
            [] => throw new WrongDesignException($"There is no such link from {network.Pair(tail, head)}."),
            _ => throw new WrongDesignException($"There are parallel links from {network.Pair(tail, head)}, and the design names none."),
        };
}
