namespace BranchCut.Optical;

/// <summary>
/// Permutations of the arcs that turn every routing into another that loads the arcs alike: relabelings of the nodes that keep
/// the links and the traffic, with or without reversing every direction. The search is cut short on hard graphs, so the list
/// may be incomplete, which only loses speed.
/// </summary>
internal sealed class Symmetries
{
    private const int MaxSteps = 100_000;
    private const int MaxFound = 1000;

    private readonly Network network;
    private readonly Func<int, int, int> trafficKind;
    private readonly int?[,] arcBetween;
    private readonly int[] image;
    private readonly bool[] isTaken;
    private readonly List<int[]> found = [];
    private int steps;

    private Symmetries(Network network, Func<int, int, int> trafficKind)
    {
        this.network = network;
        this.trafficKind = trafficKind;
        image = new int[network.Nodes.Count];
        isTaken = new bool[image.Length];
        arcBetween = new int?[image.Length, image.Length];
        for (var arc = 0; arc < network.ArcCount; arc++)
        {
            arcBetween[network.Tail(arc), network.Head(arc)] = arc;
        }
    }

    /// <param name="network">The network. One with parallel links, or a large one, is given no symmetry.</param>
    /// <param name="trafficKind">For a source and a target, a number that two pairs share only if their traffic is interchangeable.</param>
    public static List<int[]> Find(Network network, Func<int, int, int> trafficKind)
    {
        if (network.HasParallelLinks || network.Nodes.Count > 200)
        {
            return [];
        }

        var search = new Symmetries(network, trafficKind);
        foreach (var reverses in (ReadOnlySpan<bool>)[true, false])
        {
            search.steps = 0;
            search.Extend(0, reverses);
        }

        return search.found;
    }

    private void Extend(int node, bool reverses)
    {
        if (node == image.Length)
        {
            found.Add([.. Enumerable.Range(0, network.ArcCount).Select(arc => ImageOf(arc, reverses))]);
            return;
        }

        for (var target = 0; target < image.Length && steps++ < MaxSteps && found.Count < MaxFound; target++)
        {
            image[node] = target;
            if (!isTaken[target] && Fits(node, reverses))
            {
                isTaken[target] = true;
                Extend(node + 1, reverses);
                isTaken[target] = false;
            }
        }
    }

    private int ImageOf(int arc, bool reverses)
    {
        var moved = arcBetween[image[network.Tail(arc)], image[network.Head(arc)]]!.Value;
        return reverses ? Network.Reverse(moved) : moved;
    }

    private bool Fits(int node, bool reverses)
    {
        var fits = network.ArcsOut(node).Length == network.ArcsOut(image[node]).Length;
        for (var other = 0; other < node && fits; other++)
        {
            var (from, to) = reverses ? (image[other], image[node]) : (image[node], image[other]);
            fits = arcBetween[node, other].HasValue == arcBetween[from, to].HasValue
                && trafficKind(node, other) == trafficKind(from, to)
                && trafficKind(other, node) == trafficKind(to, from);
        }

        return fits;
    }
}
