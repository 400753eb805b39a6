using BranchCut.Experiments.Documents;

namespace BranchCut.Experiments.Reports;

/// <summary>A link's line: a parabola whose middle lies <paramref name="Bend"/> aside of the straight way.</summary>
internal sealed record Curve(Point From, Point To, double Bend)
{
    private const double ParallelGap = 30;
    private const double NodeClearance = 21;

    private static readonly double[] Shifts = [0, 10, -10, 20, -20, 32, -32, 46, -46, 60, -60, 80, -80, 105, -105];

    /// <summary>How far apart its ends are.</summary>
    public double Span => (To - From).Length();

    private Point Control { get; } = (0.5 * (From + To)) + (2 * Bend * Point.Toward((To - From).Angle() + (Math.PI / 2)));

    /// <summary>A curve for each link. Parallel links fan out, and a link bends around a node that it would seem to end at.</summary>
    public static Curve[] Of(Network network, Point[] places)
    {
        var curves = new Curve[network.Links.Count];
        foreach (var bundle in network.Links.GroupBy(link => (Math.Min(link.Source, link.Target), Math.Max(link.Source, link.Target))))
        {
            var first = bundle.First();
            Curve Fanned(Link link, int place, double shift) => new(
                places[link.Source],
                places[link.Target],
                (link.Source == first.Source ? 1 : -1) * (shift + (ParallelGap * (place - ((bundle.Count() - 1) / 2.0)))));
            var others = places.Where((_, node) => node != first.Source && node != first.Target).ToList();
            var span = (places[first.Target] - places[first.Source]).Length();
            var fans = Shifts.Where(shift => Math.Abs(shift) <= Math.Max(32, span / 4))
                .Select(shift => bundle.Select((link, place) => Fanned(link, place, shift)).ToList());
            double Clearance(List<Curve> fan) => fan.Min(curve => curve.Clearance(others));
            var fan = fans.FirstOrDefault(fan => Clearance(fan) >= NodeClearance) ?? fans.MaxBy(Clearance)!;
            foreach (var (link, curve) in bundle.Zip(fan))
            {
                curves[link.Index] = curve;
            }
        }

        return curves;
    }

    /// <summary>The point at a share of the way, from 0 to 1.</summary>
    public Point At(double share) => ((1 - share) * (1 - share) * From) + (2 * share * (1 - share) * Control) + (share * share * To);

    /// <summary>Points along it, so close that no label fits between two.</summary>
    public Point[] Trace()
    {
        var steps = 2 + (int)(((Control - From).Length() + (To - Control).Length()) / 6);
        return [.. Enumerable.Range(0, steps + 1).Select(step => At((double)step / steps))];
    }

    public string ToPath() => Canvas.Format($"M{From.X} {From.Y}Q{Control.X} {Control.Y} {To.X} {To.Y}");

    // How close it comes to a node, as far as that matters.
    private double Clearance(List<Point> nodes)
    {
        var trace = Trace();
        var reach = Box.Enclosing(Array.ConvertAll(trace, point => Box.Around(point, 0, 0))).Grown(NodeClearance);
        return nodes.Where(reach.Contains).Select(node => trace.Min(point => (point - node).Length())).Append(NodeClearance).Min();
    }
}
