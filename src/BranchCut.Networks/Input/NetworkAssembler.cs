using System.Globalization;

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

        var nodes = PlaceNodes(draft, links);
        SupplyLengths(links, nodes, draft, options.DefaultLength);
        NoteLookalikes(draft);
        var network = new Network(NameOf(draft.File), nodes, links);
        if (network.HasParallelLinks)
        {
            NoteParallelLinks(network, draft.Notes);
        }

        return network;
    }

    /// <summary>A network of just these links, where lengths play no part.</summary>
    public static Network WithoutLengths(Draft draft, List<Link> links) => new(NameOf(draft.File), PlaceNodes(draft, links), links);

    private static string NameOf(string file) => Path.GetFileNameWithoutExtension(file) is [_, ..] name ? name : file;

    private static List<Node> PlaceNodes(Draft draft, List<Link> links)
    {
        var doubt = WhyNoDegrees(draft, links);
        var isDrawing = doubt is not null;
        var nodes = new List<Node>(draft.Nodes.Count);
        foreach (var node in draft.Nodes)
        {
            var position = isDrawing && node.Position is not null ? node.Position with { IsGeographic = false } : node.Position;
            nodes.Add(new Node(nodes.Count, draft.NodeNames[nodes.Count], position));
        }

        if (nodes.Exists(node => node.Position is { IsGeographic: false }))
        {
            draft.Notes.Add($"coordinates {doubt ?? "in pixels"} are a drawing's, and give no lengths");
        }

        return nodes;
    }

    private static string? WhyNoDegrees(Draft draft, List<Link> links)
    {
        var degrees = draft.Nodes.Select(node => node.Position).OfType<Position>().Where(position => position.IsGeographic).ToList();

        // One position off the globe shows that all of them are a drawing's.
        return degrees.Exists(IsOffGlobe) ? "beyond the range of degrees"
            : degrees.Count > 1 && degrees.TrueForAll(position => position == degrees[0]) ? "that put all nodes in one place"
            : draft.AssumesDegrees && ContradictLengths(draft, links) ? "that do not fit the links' lengths"
            : null;
    }

    // No fiber is shorter than the great circle between its ends. The factor allows for rough positions.
    private static bool ContradictLengths(Draft draft, List<Link> links)
    {
        var tooShort = links.Count(link =>
            draft.Nodes[link.Source].Position is { } from && draft.Nodes[link.Target].Position is { } to
            && link.Length > 0 && 3 * link.Length < from.DistanceTo(to));
        return 2 * tooShort > links.Count(link => link.Length > 0);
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
        draft.Notes.Add("kept apart", Lookalikes(draft, AsWord), "pair", " of nodes whose names differ in case or punctuation only");
        draft.Notes.Add("kept apart", Lookalikes(draft, AsNumber), "pair", " of nodes whose names are the same number");
        var hashed = draft.NodeNames.Where(name => name.StartsWith('#')).Select(name => Wording.Quote(name));
        draft.Notes.Add("read", [.. hashed], "name", " with a leading # as a node, since a comment begins with # and a space");

        static string? AsWord(string name) => name.Any(char.IsLetter) ? Names.Key(name) : null;

        static string? AsNumber(string name) =>
            decimal.TryParse(name.Replace(',', '.'), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number)
                ? number.ToString("G29", CultureInfo.InvariantCulture)
                : null;
    }

    private static List<string> Lookalikes(Draft draft, Func<string, string?> meaningOf)
    {
        var firstSpelling = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        var lookalikes = new List<string>();
        foreach (var name in draft.NodeNames)
        {
            if (meaningOf(name) is { } meaning && !firstSpelling.TryAdd(meaning, name))
            {
                lookalikes.Add($"{Wording.Quote(firstSpelling[meaning])} and {Wording.Quote(name)}");
            }
        }

        return lookalikes;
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
