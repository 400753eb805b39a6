using BranchCut.Experiments.Documents;

namespace BranchCut.Experiments.Reports;

/// <summary>Finds room for one label after another. None covers a node or another label, and each covers as few links as it can.</summary>
internal sealed class LabelPlacer(Point[] places, Curve[] curves)
{
    public const double NodeRadius = 6.5;

    private static readonly double[] Gaps = [3, 9, 17];
    private static readonly double[] Shares = [0.5, 0.44, 0.56, 0.38, 0.62, 0.31, 0.69, 0.24, 0.76, 0.17, 0.83];

    private readonly List<Box> taken = [.. places.Select(place => Box.Around(place, 2 * NodeRadius, 2 * NodeRadius))];
    private readonly LinkPoint[] linkPoints = [.. curves.SelectMany((curve, link) => curve.Trace().Select(at => new LinkPoint(link, at)))];
    private readonly Point[] shortMiddles = [.. curves.Where(curve => (curve.To - curve.From).Length() < 90).Select(c => c.At(0.5))];

    /// <summary>The nodes, and the labels so far.</summary>
    public IReadOnlyList<Box> Taken => taken;

    /// <summary>A place beside a node, or null if there is no room.</summary>
    public Box? Beside(int node, double width, double height)
    {
        Box At(int sixteenth, double gap)
        {
            var way = Point.Toward((sixteenth - 4) * Math.PI / 8);
            var side = new Point(Math.Clamp(1.5 * way.X, -1, 1) * width / 2, Math.Clamp(1.5 * way.Y, -1, 1) * height / 2);
            return Box.Around(places[node] + ((NodeRadius + gap) * way) + side, width, height);
        }

        int[] directions = [0, 8, 4, 12, 2, 14, 6, 10, 1, 15, 7, 9, 3, 13, 5, 11];
        var choices = Gaps.SelectMany(gap => directions.Select(direction => At(direction, gap)));

        // A name that is near another node would be read as that one's, and the middle of a short link is all that its number has.
        double Penalty(Box box) => (6 * places.Where((_, other) => other != node).Count(box.Grown(16).Contains))
            + (8 * shortMiddles.Count(box.Grown(10).Contains));
        return Take([.. choices], link: null, Penalty);
    }

    /// <summary>A place on a link, or null if there is no room.</summary>
    public Box? Along(int link, double width, double height) =>
        Take([.. Shares.Select(share => Box.Around(curves[link].At(share), width, height))], link, _ => 0);

    private Box? Take(Box[] choices, int? link, Func<Box, double> penalty)
    {
        var reach = Box.Enclosing(choices).Grown(5);
        var labels = taken.FindAll(reach.Overlaps);
        var lines = Array.FindAll(linkPoints, point => point.Link != link && reach.Contains(point.At));
        var free = choices.Index().Where(choice => !labels.Exists(choice.Item.Grown(1).Overlaps)).ToList();
        if (free.Count == 0)
        {
            return null;
        }

        int Covered(Box box) => lines.Count(point => box.Contains(point.At));
        var best = free.MinBy(choice => Covered(choice.Item.Grown(link is null ? 2 : 5)) + penalty(choice.Item) + (0.05 * choice.Index)).Item;
        taken.Add(best);
        return best;
    }

    private readonly record struct LinkPoint(int Link, Point At);
}
