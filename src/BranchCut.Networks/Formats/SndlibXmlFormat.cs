namespace BranchCut.Networks;

/// <summary>SNDlib's XML format, for networks and for matrices.</summary>
internal static class SndlibXmlFormat
{
    public static void Read(Element root, Draft draft)
    {
        var structure = root.Find("networkStructure");
        var nodes = structure?.Find("nodes");
        var kind = nodes?.Find("coordinatesType")?.Text;
        draft.AssumesDegrees = kind is null;
        foreach (var node in nodes?.All("node") ?? [])
        {
            var position = node.Find("coordinates") is { } at
                ? new Position(at.Require("x").Real(), at.Require("y").Real(), IsGeographic: kind is null or "geographical")
                : null;
            draft.AddNode(node.Require("id").Text, null, position, node.Origin);
        }

        foreach (var link in structure?.Find("links")?.All("link") ?? [])
        {
            draft.AddLink(new DraftLink(link.Require("source").Text, link.Require("target").Text, null, IsOneWay: false, link.Origin));
        }

        foreach (var demand in root.Find("demands")?.All("demand") ?? [])
        {
            var value = demand.Require("demandValue").Exact();
            draft.AddDemand(new DraftDemand(demand.Require("source").Text, demand.Require("target").Text, value, demand.Origin));
        }
    }
}
