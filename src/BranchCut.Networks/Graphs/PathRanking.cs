using System.Collections;

namespace BranchCut.Networks;

/// <summary>
/// The simple paths between two nodes by cost: Yen's algorithm with Lawler's partition. The paths not yet listed are split into
/// disjoint classes, each with a fixed beginning and some arcs barred from coming next, so no path is found twice.
/// Classes are told apart by arcs and not by nodes, which keeps parallel links distinct.
/// </summary>
internal sealed class PathRanking(Network network, PathFinder finder, int source, int target, double[] arcCosts) : IEnumerable<Route>
{
    public IEnumerator<Route> GetEnumerator()
    {
        if (finder.Shortest(source, target, arcCosts) is not { } shortest)
        {
            yield break;
        }

        var classes = new PriorityQueue<PathClass, Rank>();
        var costs = new double[arcCosts.Length];
        var buffer = new int[network.Nodes.Count];
        var current = new PathClass(shortest, 0, []);
        var listed = 0;
        do
        {
            yield return current.Best;
            Split(current, listed++, classes, costs, buffer);
        }
        while (classes.TryDequeue(out current, out _));
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    // The rest of a class is divided by the hop at which a path first leaves the class's best one.
    private void Split(PathClass parent, int parentPlace, PriorityQueue<PathClass, Rank> classes, double[] costs, int[] buffer)
    {
        arcCosts.CopyTo(costs, 0);
        var arcs = parent.Best.Arcs;
        var spent = 0.0;
        for (var hop = 0; hop < arcs.Length; hop++)
        {
            var fork = network.Tail(arcs[hop]);
            if (hop >= parent.FixedHops)
            {
                int[] barred = hop == parent.FixedHops ? [.. parent.Barred, arcs[hop]] : [arcs[hop]];
                Ban(barred, costs);
                var cost = finder.Continue(fork, spent, target, costs, buffer.AsSpan(hop), out var hops);
                if (cost < double.PositiveInfinity)
                {
                    var best = new Route(buffer.AsSpan(0, hop + hops));
                    classes.Enqueue(new PathClass(best, hop, barred), new Rank(cost, best.Hops, parentPlace, hop));
                }
            }

            Ban(network.ArcsIn(fork), costs);
            buffer[hop] = arcs[hop];
            spent += arcCosts[arcs[hop]];
        }
    }

    private static void Ban(ReadOnlySpan<int> arcs, double[] costs)
    {
        foreach (var arc in arcs)
        {
            costs[arc] = double.PositiveInfinity;
        }
    }

    private sealed record PathClass(Route Best, int FixedHops, int[] Barred);

    // A total order, so that ties do not depend on how the queue is implemented.
    private readonly record struct Rank(double Cost, int Hops, int Parent, int Fork) : IComparable<Rank>
    {
        public int CompareTo(Rank other) => (Cost, Hops, Parent, Fork).CompareTo((other.Cost, other.Hops, other.Parent, other.Fork));
    }
}
