namespace BranchCut.Networks;

/// <summary>SNDlib's XML format, for networks and for matrices.</summary>
internal static class SndlibXmlFormat
{
    public static void Read(Element root, Draft draft)
    {
        var structure = root.Find("networkStructure");
        var nodes = structure?.Find("nodes");
        var kind = nodes?.Find("coordinatesType")?.Text;
        draft.HasUndirectedLinks = true;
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
            NoteLinkFields(link, draft.Notes);
        }

        foreach (var demand in root.Find("demands")?.All("demand") ?? [])
        {
            var value = demand.Require("demandValue").Exact();
            draft.AddDemand(new DraftDemand(demand.Require("source").Text, demand.Require("target").Text, value, demand.Origin));
            NoteDemandFields(demand, draft.Notes);
        }
    }

    private static void NoteLinkFields(Element link, Notes notes)
    {
        var installed = link.Find("preInstalledModule");
        SndlibFields.IgnoreOfLink(notes, SndlibFields.InstalledCapacity, installed?.Find("capacity")?.Real());
        SndlibFields.IgnoreOfLink(notes, SndlibFields.InstalledCost, installed?.Find("cost")?.Real());
        SndlibFields.IgnoreOfLink(notes, SndlibFields.RoutingCost, link.Find("routingCost")?.Real());
        SndlibFields.IgnoreOfLink(notes, SndlibFields.SetupCost, link.Find("setupCost")?.Real());
        SndlibFields.IgnoreOfLink(notes, SndlibFields.Modules, link.Find("additionalModules")?.Children.Count);
        notes.IgnoreUnread("the links", link);
    }

    private static void NoteDemandFields(Element demand, Notes notes)
    {
        SndlibFields.IgnoreOfDemand(notes, SndlibFields.RoutingUnit, demand.Find("routingUnit")?.Real() is not (null or 1));
        SndlibFields.IgnoreOfDemand(notes, SndlibFields.HopLimit, demand.Find("maxPathLength")?.Text is not (null or "UNLIMITED"));
        SndlibFields.IgnoreOfDemand(notes, SndlibFields.AdmissiblePaths, demand.Find("admissiblePaths") is { IsEmpty: false });
        notes.IgnoreUnread("the demands", demand);
    }
}
