using BranchCut.Experiments.Documents;

namespace BranchCut.Experiments.Reports;

/// <summary>
/// Places nodes so that their distances resemble those along the links, by stochastic gradient descent on the stress. A network with
/// lengths then looks like its map, though turned or mirrored. The seeds are fixed.
/// </summary>
internal static class StressLayout
{
    private const int Sweeps = 30;

    public static Point[] Of(Network network)
    {
        var count = network.Nodes.Count;
        if (count < 2)
        {
            return new Point[count];
        }

        var distances = Distances(network);
        var starts = Math.Clamp(8000 / (count * count), 1, 24);
        var layouts = Enumerable.Range(0, starts).Select(seed => Descend(distances, new Random(seed)));
        return Leveled(layouts.MinBy(places => Stress(distances, places) * (4 + Crossings(network, places)))!);
    }

    /// <summary>The pairs of links that would cross as straight lines.</summary>
    public static int Crossings(Network network, Point[] places)
    {
        double Side(Link link, int node)
        {
            var along = places[link.Target] - places[link.Source];
            var aside = places[node] - places[link.Source];
            return (along.X * aside.Y) - (along.Y * aside.X);
        }

        bool Parts(Link link, Link other) => Side(link, other.Source) * Side(link, other.Target) < 0;
        return network.Links.Sum(link => network.Links.Take(link.Index).Count(other => Parts(link, other) && Parts(other, link)));
    }

    // Lengths are evened out, so that a short link keeps room for its label. Parts that no link joins lie side by side.
    private static double[][] Distances(Network network)
    {
        var longest = network.Links.Select(link => link.Length ?? 0).Append(double.Epsilon).Max();
        var hasLengths = network.Links.All(link => link.Length is not null);
        double[] costs = [.. network.Links.SelectMany(link => Enumerable.Repeat(hasLengths ? 0.2 + (link.Length!.Value / longest) : 1, 2))];
        var finder = new PathFinder(network);
        var rows = network.Nodes.Select(_ => new double[network.Nodes.Count]).ToArray();
        foreach (var (node, row) in rows.Index())
        {
            finder.Distances(node, costs, row);
        }

        var apart = 1 + rows.Max(row => row.Where(double.IsFinite).Max());
        return [.. rows.Select(row => Array.ConvertAll(row, distance => Math.Min(distance, apart)))];
    }

    private static Point[] Descend(double[][] distances, Random random)
    {
        var widest = distances.Max(row => row.Max());
        var places = Array.ConvertAll(distances, _ => widest * new Point(random.NextDouble(), random.NextDouble()));
        int[] order = [.. Enumerable.Range(0, places.Length)];
        for (var sweep = 0; sweep < Sweeps; sweep++)
        {
            var rate = widest * widest * Math.Pow(0.005 / (widest * widest), sweep / (Sweeps - 1.0));
            random.Shuffle(order);
            foreach (var a in order)
            {
                foreach (var b in order.Where(b => b != a))
                {
                    var wanted = distances[a][b];
                    var between = places[a] - places[b];
                    var step = Math.Min(1, rate / (wanted * wanted)) * (1 - (wanted / Math.Max(1e-9, between.Length()))) / 2 * between;
                    places[a] -= step;
                    places[b] += step;
                }
            }
        }

        return places;
    }

    private static double Stress(double[][] distances, Point[] places) => Enumerable.Range(0, places.Length)
        .Sum(a => Enumerable.Range(0, a).Sum(b => Math.Pow(((places[a] - places[b]).Length() / distances[a][b]) - 1, 2)));

    // The long axis lies across the page, and the first node in the upper left.
    private static Point[] Leveled(Point[] places)
    {
        var center = new Point(places.Average(place => place.X), places.Average(place => place.Y));
        var centered = Array.ConvertAll(places, place => place - center);
        var tilt = Math.Atan2(centered.Sum(p => 2 * p.X * p.Y), centered.Sum(p => (p.X * p.X) - (p.Y * p.Y))) / 2;
        var level = Array.ConvertAll(centered, place => place.Turned(-tilt));
        return Array.ConvertAll(level, place => new Point(level[0].X > 0 ? -place.X : place.X, level[0].Y > 0 ? -place.Y : place.Y));
    }
}
