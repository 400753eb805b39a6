namespace BranchCut.Networks;

/// <summary>Net2Plan's .n2p files: the nodes, and one layer's one-way links and offered traffic.</summary>
internal static class Net2PlanFormat
{
    public static void Read(Element root, Draft draft)
    {
        draft.AssumesDegrees = true;
        foreach (var node in root.All("node"))
        {
            var position = node.Find("xCoord") is { } x ? new Position(x.Real(), node.Require("yCoord").Real(), IsGeographic: true) : null;
            draft.AddNode(node.Require("id").Text, node.Find("name")?.Text, position, node.Origin);
        }

        var layer = ChooseLayer([.. root.All("layer")], draft.Notes);
        foreach (var link in layer.All("link"))
        {
            var source = link.Require("originNodeId").Text;
            var target = link.Require("destinationNodeId").Text;
            draft.AddLink(new DraftLink(source, target, link.Find("lengthInKm")?.Real(), IsOneWay: true, link.Origin));
        }

        foreach (var demand in layer.All("demand"))
        {
            var source = demand.Require("ingressNodeId").Text;
            var target = demand.Require("egressNodeId").Text;
            draft.AddDemand(new DraftDemand(source, target, demand.Require("offeredTraffic").Exact(), demand.Origin));
        }

        draft.Notes.Add("ignored", layer.All("multicastDemand").Count(), "multicast demand");
    }

    private static Element ChooseLayer(List<Element> layers, Notes notes)
    {
        var layer = layers.Find(candidate => candidate.Find("isDefaultLayer")?.Text == "true") ?? layers[0];
        notes.Add($"read the layer {Wording.Quote(layer.Find("name")?.Text)} and ignored", layers.Count - 1, "other layer");
        return layer;
    }
}
