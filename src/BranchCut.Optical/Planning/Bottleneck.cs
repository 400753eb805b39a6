using System.Text.Json.Nodes;

namespace BranchCut.Optical;

/// <summary>One direction of a link, or a whole one, that holds too little.</summary>
/// <param name="Arc">The arc; for a whole link, either of its two.</param>
/// <param name="Has">The most that it may hold.</param>
/// <param name="Needs">What it needs by itself, or null if it is one of a cut's.</param>
internal sealed record ShortLink(int Arc, int Has, int? Needs = null);

/// <summary>Why there is no design: some links, what they need together, and the most that they may hold.</summary>
/// <param name="Network">The network.</param>
/// <param name="Unit">What is counted, in the singular.</param>
/// <param name="Links">The links.</param>
/// <param name="Needs">What they need together.</param>
internal sealed record Bottleneck(Network Network, string Unit, IReadOnlyList<ShortLink> Links, int Needs)
{
    /// <summary>The nodes that the links lead out of, if they are a cut. Otherwise they are where an expansion had to buy.</summary>
    public NodeSet? Around { get; init; }

    /// <summary>What must cross the cut, in the demands' own unit, where that helps the reader.</summary>
    public string? Traffic { get; init; }

    public int Has => Links.Sum(link => link.Has);

    public override string ToString()
    {
        if (Around is null)
        {
            var raises = Links.Select(link => $"{Network.Pair(link.Arc)} needs {link.Needs} and has {link.Has}");
            return $"No routing fits. The smallest expansion found adds {Wording.Count(Needs - Has, Unit)}: {List(raises)}.";
        }

        var nodes = Network.Nodes.Where(node => Around.Contains(node.Index)).Select(node => Wording.Quote(node.Name));
        var links = Links.Select(link => Network.Pair(link.Arc) + (Links.Count > 1 ? $" has {link.Has}" : ""));
        var need = $"{(Traffic is null ? "needs" : $"must carry {Traffic} on")} {Wording.Count(Needs, Unit)}";
        return $"The cut around {List(nodes)} {need}, but its links allow {Has}: {List(links)}.";
    }

    public JsonObject ToJson()
    {
        var json = new DesignJson(Network, []);
        return new JsonObject
        {
            ["kind"] = Around is null ? "expansion" : "cut",
            ["unit"] = $"{Unit}s",
            ["needs"] = Needs,
            ["has"] = Has,
            ["links"] = Links.ToJson(link => json.WriteArc(link.Arc).With("has", link.Has).With("needs", link.Needs)),
        };
    }

    private static string List(IEnumerable<string> items) => Wording.Some([.. items], Wording.ManyShown);
}
