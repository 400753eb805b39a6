using System.Globalization;
using BranchCut.Experiments.Documents;

namespace BranchCut.Experiments.Reports;

/// <summary>A link's capacity from its source to its target, and the other way.</summary>
internal sealed record LinkCapacity(int Forward, int Backward)
{
    public int Larger => Math.Max(Forward, Backward);

    /// <summary>One number if both are the same.</summary>
    public string[] Lines() => [.. new[] { Forward, Backward }.Distinct().Select(value => value.ToString(CultureInfo.InvariantCulture))];
}

/// <summary>Where everything in a network's drawing lies. A label that found no room is null.</summary>
internal sealed record MapLayout(Point[] Places, Curve[] Curves, Box?[] Names, Box?[] Capacities, Box Extent)
{
    public const double NameSize = 14;
    public const double CapacitySize = 12;
    public const double ArrowRoom = 11;

    /// <summary>Names are placed first, since a table has the capacities too.</summary>
    public static MapLayout Of(Network network, IReadOnlyList<LinkCapacity>? capacities)
    {
        var places = NodePlaces.Of(network);
        var curves = Curve.Of(network, places);
        var placer = new LabelPlacer(places, curves);
        Box?[] names = [.. network.Nodes.Select(node => placer.Beside(node.Index, 0.92 * TextWidth.Of(NameOf(node), NameSize), 16))];
        var labels = new Box?[curves.Length];
        foreach (var link in Enumerable.Range(0, curves.Length).OrderBy(link => (curves[link].To - curves[link].From).Length()))
        {
            if (capacities?[link] is { Larger: > 0 } capacity)
            {
                var lines = capacity.Lines();
                var width = lines.Max(line => TextWidth.Of(line, CapacitySize)) + 8 + (lines.Length > 1 ? ArrowRoom : 0);
                labels[link] = placer.Along(link, width, 4 + (CapacitySize * lines.Length));
            }
        }

        var extent = Box.Enclosing([default, .. placer.Taken, .. curves.SelectMany(curve => curve.Trace()).Select(p => Box.Around(p, 8, 8))]);
        return new MapLayout(places, curves, names, labels, extent.Grown(14));
    }

    public static string NameOf(Node node) => TextWidth.Fit(node.Name, NameSize, 170);
}
