using System.Text.Json.Nodes;

namespace BranchCut.Optical;

/// <summary>A network and its demands inside a result file, so that the file can be verified alone.</summary>
internal static class InstanceJson
{
    public static JsonObject Write(Network network, IReadOnlyList<Demand> demands) => new()
    {
        ["name"] = network.Name,
        ["nodes"] = network.Nodes.ToJson(node => new JsonObject { ["name"] = node.Name }
            .With("x", node.Position?.X)
            .With("y", node.Position?.Y)
            .With("geographic", node.Position?.IsGeographic)),
        ["links"] = network.Links.ToJson(link => Ends(network, link.Source, link.Target).With("length", link.Length)),
        ["demands"] = demands.ToJson(demand => Ends(network, demand.Source, demand.Target)
            .With("value", demand.Value)
            .With("deviation", demand.Deviation)
            .With("load", demand.Load)
            .With("maxHops", demand.MaxHops)),
    };

    public static JsonObject Ends(Network network, int source, int target) =>
        new() { ["source"] = network.NameOf(source), ["target"] = network.NameOf(target) };

    public static Instance Read(Field instance)
    {
        var indexOf = new Dictionary<string, int>();
        var nodes = instance["nodes"].Select(node =>
        {
            var position = node["x"].IsMissing ? null : new Position(node["x"].Number, node["y"].Number, node["geographic"].Flag);
            var name = node["name"].Text;
            return indexOf.TryAdd(name, indexOf.Count)
                ? new Node(indexOf.Count - 1, name, position)
                : throw node.Bad($"\"{name}\" is listed twice");
        });
        int NodeOf(Field name) => indexOf.TryGetValue(name.Text, out var index) ? index : throw name.Bad($"unknown node \"{name.Text}\"");
        var count = 0;
        var links = instance["links"]
            .Select(link => new Link(count++, NodeOf(link["source"]), NodeOf(link["target"]), link["length"].OptionalNumber));
        var demands = instance["demands"]
            .Select(demand => new Demand(NodeOf(demand["source"]), NodeOf(demand["target"]), demand["value"].Decimal)
            {
                Deviation = demand["deviation"].OptionalDecimal,
                Load = demand["load"].OptionalDecimal,
                MaxHops = demand["maxHops"].OptionalInteger,
            });
        try
        {
            return new Instance(new Network(instance["name"].Text, nodes, links), demands, []);
        }
        catch (ArgumentException exception)
        {
            throw instance.Bad(exception.Message);
        }
    }
}
