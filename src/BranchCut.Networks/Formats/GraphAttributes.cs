namespace BranchCut.Networks;

/// <summary>What the free-form attributes of GML, GraphML and JSON mean, by the names that the usual tools give them.</summary>
internal static class GraphAttributes
{
    private static readonly string[] Label = ["label", "name"];
    private static readonly string[] Longitude = ["longitude", "lon", "lng", "long"];
    private static readonly string[] Latitude = ["latitude", "lat"];

    public static void AddNode(Draft draft, string id, Element attributes)
    {
        draft.AddNode(id, attributes.First(Label)?.Text, PositionOf(attributes, draft), attributes.Origin);
        draft.Notes.IgnoreUnread("the nodes", attributes);
    }

    public static DraftLink EndsOf(Element edge, bool isOneWay) =>
        new(edge.Require("source").Text, edge.Require("target").Text, null, isOneWay, edge.Origin);

    public static void AddLink(Draft draft, DraftLink ends, Element attributes, bool isMultigraph = false)
    {
        // Each edge of a multigraph is one of its own, whether or not the file gives it a key.
        var key = attributes.First(["key"])?.Text ?? (isMultigraph ? $"#{draft.Links.Count}" : null);
        draft.AddLink(ends with { Length = LengthOf(attributes, draft.Notes), Key = key });
        draft.Notes.IgnoreUnread("the links", attributes);
    }

    public static Position? PositionOf(Element attributes, Draft draft)
    {
        if (At(attributes.First(Longitude), attributes.First(Latitude), isGeographic: true, draft.Notes) is { } degrees)
        {
            return degrees;
        }

        var drawing = attributes.Find("graphics") ?? attributes;
        return attributes.Find("pos") is { Children: [var x, var y] }
            ? At(x, y, draft.AssumesDegrees, draft.Notes)
            : At(drawing.First(["x"]), drawing.First(["y"]), isGeographic: false, draft.Notes);
    }

    private static Position? At(Element? x, Element? y, bool isGeographic, Notes notes)
    {
        if (x is null && y is null)
        {
            return null;
        }

        if (x is null || y is null || Numbers.IsMissing(x.Text) || Numbers.IsMissing(y.Text))
        {
            notes.AddOnce("a node with a missing coordinate has no position");
            return null;
        }

        return new Position(x.Real(), y.Real(), isGeographic);
    }

    private static double? LengthOf(Element attributes, Notes notes)
    {
        var length = attributes.First(Headings.Length);
        if (length is null && LengthHeading.Only([.. attributes.Children.Select(child => child.Name)]) is { } only)
        {
            length = attributes.Find(attributes.Children[only].Name);
        }

        if (length is null || (length.Children.Count == 0 && Numbers.IsMissing(length.Text)))
        {
            return null;
        }

        var unit = LengthHeading.UnitOf(length.Name) is [_, ..] named ? named : attributes.First(Headings.LengthUnit)?.Text;
        return LengthUnits.ToKm(length.Real(), unit ?? "", length.Origin, notes);
    }
}
