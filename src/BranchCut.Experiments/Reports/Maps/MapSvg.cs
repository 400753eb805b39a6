using BranchCut.Experiments.Documents;

namespace BranchCut.Experiments.Reports;

/// <summary>Draws a network. Its data attributes are what picking.js finds links and nodes by.</summary>
internal static class MapSvg
{
    private const string LinkColor = "#7d9bbd";
    private const string Arrow = "M-4.5 0H4M1-2.7L4 0L1 2.7";
    private const double KeySize = 13;

    public static string Write(NetworkMap map)
    {
        var canvas = new Canvas();
        var layout = map.Layout;
        var capacities = map.Capacities;
        var largest = capacities?.Select(capacity => capacity.Larger).Append(3).Max() ?? 1;
        canvas.Add($"<g data-layer='links' fill='none' stroke='{LinkColor}'>");
        foreach (var (link, curve) in layout.Curves.Index())
        {
            var color = map.Colors.ElementAtOrDefault(link);
            var width = capacities is null ? (color is null ? 2 : 5) : 1.2 + (5.0 * Math.Max(0, capacities[link].Larger) / largest);
            var dashes = capacities?[link].Larger <= 0 ? "4 5" : "none";
            var path = curve.ToPath();
            var stroke = color ?? LinkColor;
            canvas.Add($"<path data-link='{link}' d='{path}' stroke='{stroke}' stroke-width='{width}' stroke-dasharray='{dashes}'/>");
        }

        canvas.Add($"</g><g data-layer='routes'></g><g data-layer='capacities'>");
        foreach (var (link, label) in layout.Capacities.Index())
        {
            if (label is { } box)
            {
                DrawCapacity(canvas, box, capacities![link].Lines(), layout.Curves[link]);
            }
        }

        canvas.Add($"</g>");
        foreach (var node in map.Network.Nodes)
        {
            DrawNode(canvas, node, layout.Places[node.Index], layout.Names[node.Index]);
        }

        return canvas.Finish(map.Title, DrawKey(canvas, map));
    }

    private static void DrawCapacity(Canvas canvas, Box box, string[] lines, Curve curve)
    {
        canvas.Rectangle(box, "#fff", LinkColor, radius: 5);
        var indent = lines.Length > 1 ? MapLayout.ArrowRoom : 0;
        foreach (var (row, line) in lines.Index())
        {
            var y = box.Top + 2 + ((row + 0.5) * MapLayout.CapacitySize);
            canvas.Text(new Point(box.Center.X + (indent / 2), y), line, MapLayout.CapacitySize);
            if (lines.Length > 1)
            {
                var degrees = double.RadiansToDegrees((curve.To - curve.From).Angle()) + (180 * row);
                var placing = Canvas.Format($"translate({box.Left + 8} {y}) rotate({degrees})");
                canvas.Add($"<path d='{Arrow}' transform='{placing}' fill='none' stroke='{Canvas.Ink}' stroke-width='1.1'/>");
            }
        }
    }

    private static void DrawNode(Canvas canvas, Node node, Point at, Box? name)
    {
        canvas.Add($"<g data-node='{node.Index}' font-weight='bold'><title>{node.Name}</title>");
        canvas.Add($"<circle cx='{at.X}' cy='{at.Y}' r='{LabelPlacer.NodeRadius - 1}' fill='{Canvas.Ink}' stroke='{Canvas.Ink}'/>");
        if (name is { } box)
        {
            // The box has room for a wide font. In a narrower one the name still keeps close to its node.
            var anchor = box.Left > at.X - 4 ? "start" : box.Right < at.X + 4 ? "end" : "middle";
            var start = box.Center with { X = anchor switch { "start" => box.Left, "end" => box.Right, _ => box.Center.X } };

            // A veil keeps the name legible where a link has to pass under it.
            canvas.Add($"<g opacity='0.75'>");
            canvas.Rectangle(box.Grown(-1.5), "#fff");
            canvas.Add($"</g>");
            canvas.Text(start, MapLayout.NameOf(node), MapLayout.NameSize, anchor);
        }

        canvas.Add($"</g>");
    }

    // The key is a part of the drawing, so that the file says alone what its numbers are.
    private static Box DrawKey(Canvas canvas, NetworkMap map)
    {
        var extent = map.Layout.Extent;
        var capacities = map.Capacities ?? [];
        string?[] sentences =
        [
            map.IsRejected ? "Rejected by the verifier." : null,
            map.Capacities is null ? null : $"Numbers: {map.Unit}.",
            capacities.Any(capacity => capacity.Forward != capacity.Backward) ? "Arrows: where directions differ." : null,
            capacities.Any(capacity => capacity.Larger <= 0) ? "Dashed: none." : null,
            map.ColorKey,
        ];
        var key = string.Join(' ', sentences.OfType<string>());
        if (key.Length == 0)
        {
            return extent;
        }

        var room = Box.Around(new Point(extent.Center.X, extent.Bottom + 10), TextWidth.Of(key, KeySize), 26);
        canvas.Text(room.Center, key, KeySize, color: Canvas.Gray);
        return Box.Enclosing([extent, room]);
    }
}
