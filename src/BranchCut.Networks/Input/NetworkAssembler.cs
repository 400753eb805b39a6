namespace BranchCut.Networks;

/// <summary>Makes a network of a draft: the rules for positions and lengths.</summary>
internal static class NetworkAssembler
{
    public static Network Assemble(Draft draft, ReadOptions options)
    {
        var links = LinkMerger.Merge(draft);
        if (links.Count == 0)
        {
            var advice = draft.Demands.Count > 0 ? "; it has demands only, so give it to --demands" : "";
            throw new InputException(draft.File, $"the file has no links between two different nodes{advice}");
        }

        var nodes = PlaceNodes(draft);
        SupplyLengths(links, nodes, draft, options.DefaultLength);
        NoteLookalikes(draft);
        var network = new Network(NameOf(draft.File), nodes, links);
        if (network.HasParallelLinks)
        {
            NoteParallelLinks(network, draft.Notes);
        }

        return network;
    }

    private static string NameOf(string file) => Path.GetFileNameWithoutExtension(file) is [_, ..] name ? name : file;

    private static List<Node> PlaceNodes(Draft draft)
    {
        // One position off the globe shows that all of them are a drawing's.
        var isDrawing = draft.Nodes.Exists(node => node.Position is { IsGeographic: true } at && IsOffGlobe(at));
        var nodes = new List<Node>(draft.Nodes.Count);
        foreach (var node in draft.Nodes)
        {
            var position = isDrawing && node.Position is not null ? node.Position with { IsGeographic = false } : node.Position;
            nodes.Add(new Node(nodes.Count, draft.NodeNames[nodes.Count], position));
        }

        if (nodes.Exists(node => node.Position is { IsGeographic: false }))
        {
            var kind = isDrawing ? "beyond the range of degrees" : "in pixels";
            draft.Notes.Add($"coordinates {kind} are a drawing's, and give no lengths");
        }

        return nodes;
    }

    private static bool IsOffGlobe(Position position) => Math.Abs(position.X) > 180 || Math.Abs(position.Y) > 90;

    private static void SupplyLengths(List<Link> links, List<Node> nodes, Draft draft, double? defaultLength)
    {
        var measured = 0;
        var missing = 0;
        for (var index = 0; index < links.Count; index++)
        {
            var link = links[index];
            if (link.Length is not null)
            {
                continue;
            }

            if (nodes[link.Source].Position is { IsGeographic: true } from && nodes[link.Target].Position is { IsGeographic: true } to)
            {
                links[index] = link with { Length = from.DistanceTo(to) };
                measured++;
            }
            else
            {
                links[index] = link with { Length = defaultLength };
                missing++;
            }
        }

        var assumption = draft.AssumesDegrees ? ", reading the coordinates as longitude and latitude" : "";
        draft.Notes.Add("took the great-circle distance as the length of", measured, "link", assumption);

        // A network without any length is ordinary, and nothing is assumed about it.
        if (defaultLength is not null || missing < links.Count)
        {
            draft.Notes.Add(
                defaultLength is { } km ? $"took {Numbers.Show(km)} km as the length of" : "found no length for", missing, "link");
        }
    }

    private static void NoteLookalikes(Draft draft)
    {
        var firstSpelling = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        var lookalikes = new List<string>();
        foreach (var name in draft.NodeNames)
        {
            if (!firstSpelling.TryAdd(name, name))
            {
                lookalikes.Add($"{Wording.Quote(firstSpelling[name])} and {Wording.Quote(name)}");
            }
        }

        draft.Notes.Add("kept apart", lookalikes, "pair", " of nodes whose names differ in case only");
    }

    private static void NoteParallelLinks(Network network, Notes notes)
    {
        var joined = new HashSet<(int, int)>();
        var parallel = network.Links
            .Where(link => !joined.Add((Math.Min(link.Source, link.Target), Math.Max(link.Source, link.Target))))
            .Select(link => Wording.Pair(network.NameOf(link.Source), network.NameOf(link.Target)));
        notes.Add("kept apart", [.. parallel], "parallel link");
    }
}
