namespace BranchCut.Networks.Tests;

/// <summary>A chain of nodes N0, N1 and so on in each format, with a demand along each link where the format has demands.</summary>
internal static class Samples
{
    public static TheoryData<string> Extensions =>
        ["csv", "txt", "xml", "gml", "graphml", "n2p", "v1.n2p", "net", "json", "gnpy.json", "edges"];

    public static string Chain(string extension, int links)
    {
        return extension switch
        {
            "csv" => "source,target,length\n" + Links(i => $"N{i},\"N{i + 1}\",12.5"),
            "txt" => "?SNDlib native format\nNODES (\n" + Nodes(i => $"N{i} ( 1.5 2.5 )")
                + ")\nLINKS (\n" + Links(i => $"L{i} ( N{i} N{i + 1} ) 0 0 0 0 ( 1 2 )")
                + ")\nDEMANDS (\n" + Links(i => $"D{i} ( N{i} N{i + 1} ) 1 2.5 UNLIMITED") + ")\n",
            "xml" => "<network><networkStructure><nodes>\n" + Nodes(i => $"<node id='N{i}'/>")
                + "</nodes><links>\n" + Links(i => $"<link>{Ends(i)}</link>")
                + "</links></networkStructure><demands>\n" + Links(i => $"<demand>{Ends(i)}<demandValue>2</demandValue></demand>")
                + "</demands></network>\n",
            "gml" => "graph [\n" + Nodes(i => $"node [ id {i} label \"N{i}\" lon 1.5 lat 2.5 ]")
                + Links(i => $"edge [ source {i} target {i + 1} ]") + "]\n",
            "graphml" => "<graphml><key id='d' for='edge' attr.name='length'/><graph>\n" + Nodes(i => $"<node id='N{i}'/>")
                + Links(i => $"<edge source='N{i}' target='N{i + 1}'><data key='d'>5</data></edge>") + "</graph></graphml>\n",
            "n2p" => "<network>\n" + Nodes(i => $"<node id='{i}' name='N{i}' xCoord='1' yCoord='2'/>") + "<layer>\n"
                + Links(i => $"<link originNodeId='{i}' destinationNodeId='{i + 1}' lengthInKm='5'/>")
                + Links(i => $"<demand ingressNodeId='{i}' egressNodeId='{i + 1}' offeredTraffic='2'/>") + "</layer></network>\n",
            "v1.n2p" => "<network><physicalTopology>\n" + Nodes(i => $"<node name='N{i}'/>")
                + Links(i => $"<link originNodeId='{i}' destinationNodeId='{i + 1}' linkLengthInKm='5' linkCapacityInErlangs='9'/>")
                + "</physicalTopology><demandSet>\n"
                + Links(i => $"<demandEntry ingressNodeId='{i}' egressNodeId='{i + 1}' offeredTrafficInErlangs='2'/>")
                + "</demandSet></network>\n",
            "json" => Json(
                "{'graph': {'demands': {" + Links(i => $"'{i}': {{'{i + 1}': 2}},")
                + "}}, 'nodes': [" + Nodes(i => $"{{'id': {i}, 'name': 'N{i}', 'pos': [1.5, NaN]}},")
                + "], 'edges': [" + Links(i => $"{{'source': {i}, 'target': {i + 1}, 'dist': 5}},") + "]}"),
            "gnpy.json" => Json(
                "{'elements': [" + Nodes(i => $"{{'uid': 'N{i}', 'type': 'Roadm'}},")
                + Links(i => $"{{'uid': 'F{i}', 'type': 'Fiber', 'params': {{'length': 5, 'length_units': 'km'}}}},")
                + "], 'connections': ["
                + Links(i => $"{{'from_node': 'N{i}', 'to_node': 'F{i}'}}, {{'from_node': 'F{i}', 'to_node': 'N{i + 1}'}},") + "]}"),
            "edges" => $"{links + 1}\n{links}\n" + Links(i => $"{i} {i + 1} 5"),
            _ => $"{links + 1} {2 * links}\n" + Links(i => $"{i} {i + 1}\n{i + 1} {i}"),
        };

        string Nodes(Func<int, string> line) => Lines(links + 1, line);

        string Links(Func<int, string> line) => Lines(links, line);

        static string Ends(int i) => $"<source>N{i}</source><target>N{i + 1}</target>";
    }

    /// <summary>JSON that was written with single quotes, which a C# string holds more legibly.</summary>
    public static string Json(string text) => text.Replace('\'', '"');

    private static string Lines(int count, Func<int, string> line) =>
        string.Concat(Enumerable.Range(0, count).Select(i => line(i) + "\n"));
}
