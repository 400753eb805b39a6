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
            var ends = new DraftLink(link.Require("source").Text, link.Require("target").Text, null, IsOneWay: false, link.Origin);
            draft.AddLink(ends with { Sndlib = ReadLink(link, draft) });
        }

        foreach (var demand in root.Find("demands")?.All("demand") ?? [])
        {
            var value = demand.Require("demandValue").Exact();
            var ends = new DraftDemand(demand.Require("source").Text, demand.Require("target").Text, value, demand.Origin);
            draft.AddDemand(ends with { Sndlib = ReadDemand(demand, draft) });
        }
    }

    private static SndlibLink ReadLink(Element link, Draft draft)
    {
        static CapacityModule ReadModule(Element module) => new(module.Require("capacity").Real(), module.Require("cost").Real());
        var installed = link.Find("preInstalledModule");
        var terms = new SndlibLink(link.Find("id")?.Text ?? $"L{draft.Links.Count + 1}")
        {
            InstalledCapacity = installed?.Find("capacity")?.Real() ?? 0,
            InstalledCost = installed?.Find("cost")?.Real() ?? 0,
            RoutingCost = link.Find("routingCost")?.Real() ?? 0,
            SetupCost = link.Find("setupCost")?.Real() ?? 0,
            Modules = [.. link.Find("additionalModules")?.All("addModule").Select(ReadModule) ?? []],
        };
        SndlibFields.Note(draft.Notes, terms);
        draft.Notes.IgnoreUnread("the links", link);
        return terms;
    }

    private static SndlibDemand ReadDemand(Element demand, Draft draft)
    {
        static IReadOnlyList<string> ReadPath(Element path) => [.. path.All("linkId").Select(link => link.Text)];
        var terms = new SndlibDemand(demand.Find("id")?.Text ?? $"D{draft.Demands.Count + 1}")
        {
            RoutingUnit = demand.Find("routingUnit")?.Exact() ?? 1,
            HopLimit = demand.Find("maxPathLength") is { } limit ? SndlibFields.HopLimit(limit.Text, limit.Origin) : null,
            AdmissiblePaths = [.. demand.Find("admissiblePaths")?.All("admissiblePath").Select(ReadPath) ?? []],
        };
        SndlibFields.Note(draft.Notes, terms);
        draft.Notes.IgnoreUnread("the demands", demand);
        return terms;
    }
}
