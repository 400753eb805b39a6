namespace BranchCut.Networks;

/// <summary>
/// Net2Plan's .n2p files: the nodes, and one layer's one-way links and offered traffic.
/// The first version has no layers and other names, and refers to a node by its place, counted from 0.
/// </summary>
internal static class Net2PlanFormat
{
    public static void Read(Element root, Draft draft)
    {
        draft.AssumesDegrees = true;
        var topology = root.Find("physicalTopology");
        foreach (var (place, node) in (topology ?? root).All("node").Index())
        {
            var position = node.Find("xCoord") is { } x ? new Position(x.Real(), node.Require("yCoord").Real(), IsGeographic: true) : null;
            draft.AddNode(topology is null ? node.Require("id").Text : Numbers.Show(place), node.Find("name")?.Text, position, node.Origin);
            draft.Notes.IgnoreUnread("the nodes", node);
        }

        var layer = root.Find("layer") is null ? null : ChooseLayer([.. root.All("layer")], draft.Notes);
        foreach (var link in (layer ?? topology)?.All("link") ?? [])
        {
            var source = link.Require("originNodeId").Text;
            var target = link.Require("destinationNodeId").Text;
            var length = link.Find("lengthInKm") ?? link.Find("linkLengthInKm");
            draft.AddLink(new DraftLink(source, target, length?.Real(), IsOneWay: true, link.Origin));
            draft.Notes.IgnoreUnread("the links", link);
        }

        foreach (var demand in layer?.All("demand") ?? root.All("demandSet").SelectMany(set => set.All("demandEntry")))
        {
            var source = demand.Require("ingressNodeId").Text;
            var target = demand.Require("egressNodeId").Text;
            var traffic = demand.Find("offeredTrafficInErlangs") ?? demand.Require("offeredTraffic");
            draft.AddDemand(new DraftDemand(source, target, traffic.Exact(), demand.Origin));
            draft.Notes.IgnoreUnread("the demands", demand);
        }

        draft.Notes.Add("ignored", layer?.All("multicastDemand").Count() ?? 0, "multicast demand");
        draft.Notes.IgnoreUnread("the network", root);
        draft.Notes.IgnoreUnread("the network", layer);
    }

    private static Element ChooseLayer(List<Element> layers, Notes notes)
    {
        var layer = layers.Find(candidate => candidate.Find("isDefaultLayer")?.Text == "true") ?? layers[0];
        notes.Add($"read the layer {Wording.Quote(layer.Find("name")?.Text)} and ignored", layers.Count - 1, "other layer");
        return layer;
    }
}
