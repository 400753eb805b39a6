namespace BranchCut.Networks;

/// <summary>GraphML. Attributes are found by their declared names, since the ids of keys differ from file to file.</summary>
internal static class GraphMlFormat
{
    public static void Read(Element root, Draft draft)
    {
        var graph = root.Require("graph");
        if ((graph.Find("hyperedge") ?? graph.All("node").SelectMany(node => node.All("graph")).FirstOrDefault()) is { } unsupported)
        {
            throw new InputException(unsupported.Origin, $"a {Wording.Quote(unsupported.Name)} inside a graph is not supported");
        }

        draft.HasUndirectedLinks = true;
        var nodeKeys = new Keys(root, "node");
        foreach (var node in graph.All("node"))
        {
            GraphAttributes.AddNode(draft, node.Require("id").Text, nodeKeys.AttributesOf(node));
        }

        var edgeKeys = new Keys(root, "edge");
        var isDirected = graph.Find("edgedefault")?.Text == "directed";
        foreach (var edge in graph.All("edge"))
        {
            var isOneWay = edge.Find("directed") is { } directed ? directed.IsTrue : isDirected;
            GraphAttributes.AddLink(draft, GraphAttributes.EndsOf(edge, isOneWay), edgeKeys.AttributesOf(edge));
        }

        draft.Notes.IgnoreUnread("the graph", new Keys(root, "graph").AttributesOf(graph));
    }

    /// <summary>The keys declared for nodes, for edges or for the graph.</summary>
    private sealed class Keys
    {
        private readonly Dictionary<string, string> _nameOfId = [];
        private readonly Dictionary<string, Element> _defaults = [];

        public Keys(Element root, string domain)
        {
            foreach (var key in root.All("key").Where(key => key.Find("for")?.Text is null or "all" || key.Require("for").Text == domain))
            {
                var id = key.Require("id").Text;
                var name = _nameOfId[id] = key.Find("attr.name")?.Text ?? id;

                // No other default has a meaning here, and copying them all would take time of keys by edges.
                if (key.Find("default") is { } fallback && domain == "edge" && Headings.Length.Contains(Names.Key(name)))
                {
                    _defaults[Names.Key(name)] = new Element(name, fallback.Origin, fallback.Text);
                }
            }
        }

        public Element AttributesOf(Element item)
        {
            var attributes = new Element(item.Name, item.Origin);
            foreach (var data in item.All("data"))
            {
                var id = data.Require("key").Text;
                attributes.Add(new Element(_nameOfId.GetValueOrDefault(id) ?? id, data.Origin, data.Text));

                // yEd keeps the label in the node's shape.
                foreach (var label in data.Children.SelectMany(shape => shape.All("NodeLabel")))
                {
                    attributes.Add(new Element("label", label.Origin, label.Text));
                }
            }

            foreach (var (key, fallback) in _defaults)
            {
                if (attributes.First([key]) is null)
                {
                    attributes.Add(fallback);
                }
            }

            return attributes;
        }
    }
}
