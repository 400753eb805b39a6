namespace BranchCut.Networks;

/// <summary>Node-link JSON, as NetworkX, TopoHub, D3 and Flex Net Sim write it.</summary>
internal static class NodeLinkFormat
{
    public static void Read(Element root, Draft draft)
    {
        var nodes = root.Require("nodes").Children;
        var links = (root.Find("links") ?? root.Find("edges"))?.Children ?? [];

        // TopoHub, known by its "dist", keeps degrees in "pos". NetworkX keeps a layout there.
        draft.AssumesDegrees = links.Count > 0 && links.All(link => link.Find("dist") is not null);
        draft.HasUndirectedLinks = true;
        var ids = nodes.Select(IdOf).ToList();
        foreach (var (id, node) in ids.Zip(nodes))
        {
            GraphAttributes.AddNode(draft, id, node);
        }

        // Flex Net Sim, known by its "src", lists each direction and does not say so.
        var directed = root.Find("directed");
        var isMultigraph = root.Find("multigraph")?.IsTrue == true;
        var mayBePlace = !ids.Exists(id => id.All(char.IsAsciiDigit));
        foreach (var link in links)
        {
            var isOneWay = directed?.IsTrue ?? link.Find("src") is not null;
            var ends = new DraftLink(End(link, Headings.Source), End(link, Headings.Target), null, isOneWay, link.Origin);
            GraphAttributes.AddLink(draft, ends, link, isMultigraph);
        }

        var graph = root.Find("graph");
        foreach (var entry in (graph?.Find("demands") ?? root.Find("demands"))?.Children ?? [])
        {
            AddDemands(entry, draft);
        }

        draft.Notes.IgnoreUnread("the graph", root);
        draft.Notes.IgnoreUnread("the graph", graph);

        // D3 and NetworkX 1 give a link's ends as places in the list of nodes.
        string End(Element link, string[] keys)
        {
            var end = NameIn(Require(link, keys));
            if (!mayBePlace || !int.TryParse(end, out var place) || place < 0 || place >= ids.Count)
            {
                return end;
            }

            draft.Notes.AddOnce("took the numbers at the links' ends as places in the list of nodes, counted from 0");
            return ids[place];
        }
    }

    private static string IdOf(Element node, int place) =>
        node.Children.Count == 0 ? node.Text : node.First(["id", "name", "label"]) is { } id ? NameIn(id) : Numbers.Show(place);

    // NetworkX writes a node that is a tuple, as in a grid, as an array.
    private static string NameIn(Element id) =>
        id.Children.Count == 0 ? id.Text : $"({string.Join(", ", id.Children.Select(NameIn))})";

    private static Element Require(Element item, string[] keys) =>
        item.First(keys) ?? throw new InputException(item.Origin, $"a link or demand has no \"{keys[0]}\"");

    // TopoHub maps each source to its targets and their values. Other files list the demands one by one.
    private static void AddDemands(Element entry, Draft draft)
    {
        if (entry.Name.Length > 0)
        {
            var targets = entry.Text.Length == 0 ? entry.Children : throw new InputException(entry.Origin, "a demand has no target");
            foreach (var target in targets)
            {
                var traffic = Numbers.Exact(target.Text, "value", target.Origin);
                draft.AddDemand(new DraftDemand(entry.Name, target.Name, traffic, target.Origin));
            }

            return;
        }

        var source = NameIn(Require(entry, Headings.Source));
        var value = Require(entry, Headings.Value).Exact();
        var demand = new DraftDemand(source, NameIn(Require(entry, Headings.Target)), value, entry.Origin);
        draft.AddDemand(demand with { Deviation = entry.First(["deviation"])?.Exact(), Load = entry.First(["load"])?.Exact() });
        draft.Notes.IgnoreUnread("the demands", entry);
    }
}
