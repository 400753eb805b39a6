namespace BranchCut.Networks;

/// <summary>What the free-form attributes of GML and GraphML mean, by the names that the usual tools give them.</summary>
internal static class GraphAttributes
{
    private static readonly string[] Label = ["label", "name"];
    private static readonly string[] Longitude = ["longitude", "lon", "lng", "long"];
    private static readonly string[] Latitude = ["latitude", "lat"];

    public static void AddNode(Draft draft, string id, Element attributes)
    {
        var drawing = attributes.Find("graphics") ?? attributes;
        var position = PositionOf(First(attributes, Longitude), First(attributes, Latitude), isGeographic: true)
            ?? PositionOf(First(drawing, ["x"]), First(drawing, ["y"]), isGeographic: false);
        draft.AddNode(id, First(attributes, Label)?.Text, position, attributes.Origin);
    }

    public static void AddLink(Draft draft, Element edge, Element attributes, bool isOneWay)
    {
        var length = First(attributes, Headings.Length)?.Real();
        draft.AddLink(new DraftLink(edge.Require("source").Text, edge.Require("target").Text, length, isOneWay, edge.Origin));
    }

    private static Position? PositionOf(Element? x, Element? y, bool isGeographic) =>
        x is null || y is null ? null : new Position(x.Real(), y.Real(), isGeographic);

    private static Element? First(Element attributes, string[] keys) =>
        attributes.Children
            .Where(child => child.Text.Length > 0 && keys.Contains(Names.Key(child.Name)))
            .MinBy(child => Array.IndexOf(keys, Names.Key(child.Name)));
}
