using System.Net;

namespace BranchCut.Networks;

/// <summary>GML, as the Internet Topology Zoo, TopoHub and NetworkX write it.</summary>
internal sealed class GmlFormat(TextFile file)
{
    private readonly Tokens _tokens = new(file, "[]");
    private int _count;

    public Draft Read()
    {
        var root = new Element("GML", file.At(1));
        while (_tokens.Peek() is not null)
        {
            root.Add(ReadPair(depth: 1));
        }

        var graph = root.Require("graph");
        var draft = new Draft(file) { HasUndirectedLinks = true };
        foreach (var node in graph.All("node"))
        {
            GraphAttributes.AddNode(draft, node.Require("id").Text, node);
        }

        var isDirected = graph.Find("directed")?.IsTrue == true;
        var isMultigraph = graph.Find("multigraph")?.IsTrue == true;
        foreach (var edge in graph.All("edge"))
        {
            GraphAttributes.AddLink(draft, GraphAttributes.EndsOf(edge, isDirected), edge, isMultigraph);
        }

        draft.Notes.IgnoreUnread("the graph", graph);
        return draft;
    }

    private Element ReadPair(int depth)
    {
        var expected = depth == 1 ? "a key" : "a key or \"]\"";
        var key = _tokens.Word(expected);
        if (key.IsQuoted || !(char.IsLetter(key.Text[0]) || key.Text[0] == '_') || Names.HasControl(key.Text))
        {
            throw Tokens.Unexpected(key, expected);
        }

        Limits.Check(++_count, Limits.Elements, "keys", key.Origin);
        if (!_tokens.Accept("["))
        {
            return new Element(key.Text, key.Origin, WebUtility.HtmlDecode(_tokens.Word("a value").Text));
        }

        Limits.Check(depth, Limits.Nesting, "levels of nesting", key.Origin);
        var list = new Element(key.Text, key.Origin);
        while (!_tokens.Accept("]"))
        {
            list.Add(ReadPair(depth + 1));
        }

        return list;
    }
}
