using System.Runtime.CompilerServices;

namespace BranchCut.Networks;

/// <summary>
/// Shortest paths in one network. Costs are by arc and not negative, and positive infinity bans an arc.
/// Of equally cheap paths, one with the fewest hops is taken, the same on every run.
/// A finder reuses its buffers, so each thread needs its own.
/// </summary>
public sealed class PathFinder
{
    private const int NoTarget = -1;

    private readonly Network _network;
    private readonly Step[][] _steps;
    private readonly Label[] _labels;
    private readonly int[] _open;
    private readonly int[] _path;

    /// <summary>Prepares the buffers for a network.</summary>
    public PathFinder(Network network)
    {
        _network = network;
        _labels = new Label[network.Nodes.Count];
        _open = new int[_labels.Length];
        _path = new int[_labels.Length];
        _steps = new Step[_labels.Length][];
        for (var node = 0; node < _steps.Length; node++)
        {
            var arcs = network.ArcsOut(node);
            _steps[node] = new Step[arcs.Length];
            for (var i = 0; i < arcs.Length; i++)
            {
                _steps[node][i] = new Step(arcs[i], network.Head(arcs[i]));
            }
        }
    }

    /// <summary>
    /// Writes a cheapest path to the first <paramref name="hops"/> places of <paramref name="arcs"/>, in order from the source,
    /// and allocates nothing. One place for each node is always enough.
    /// </summary>
    /// <returns>The path's cost, or positive infinity if there is none.</returns>
    public double Shortest(int source, int target, ReadOnlySpan<double> arcCosts, Span<int> arcs, out int hops) =>
        Continue(source, 0, target, arcCosts, arcs, out hops);

    /// <summary>A cheapest path, if there is any.</summary>
    public Route? Shortest(int source, int target, ReadOnlySpan<double> arcCosts) =>
        Shortest(source, target, arcCosts, _path, out var hops) < double.PositiveInfinity ? new Route(_path.AsSpan(0, hops)) : null;

    /// <summary>Writes the cost of reaching each node, or positive infinity where it cannot be reached. Allocates nothing.</summary>
    public void Distances(int source, ReadOnlySpan<double> arcCosts, Span<double> distances)
    {
        Search(source, 0, NoTarget, arcCosts);
        for (var node = 0; node < _labels.Length; node++)
        {
            distances[node] = _labels[node].Cost;
        }
    }

    /// <summary>The path that a breadth-first search finds when it tries links in their order, if there is any.</summary>
    public Route? FewestHops(int source, int target)
    {
        Start(source, 0);
        var queued = 1;
        for (var next = 0; next < queued && !IsReached(target); next++)
        {
            var node = _open[next];
            foreach (var step in _steps[node])
            {
                if (!IsReached(step.Head))
                {
                    _labels[step.Head] = new Label(0, _labels[node].Hops + 1, step.Arc);
                    _open[queued++] = step.Head;
                }
            }
        }

        return IsReached(target) ? new Route(_path.AsSpan(0, Trace(target, _path))) : null;
    }

    /// <summary>
    /// Every simple path, lazily, by cost and then by hops. The costs are copied, and the finder may be used between two paths.
    /// </summary>
    public IEnumerable<Route> ByCost(int source, int target, double[] arcCosts)
    {
        CheckCount(arcCosts);
        return new PathRanking(_network, this, source, target, (double[])arcCosts.Clone());
    }

    /// <summary>A cheapest path for one who has already spent something, which rounds exactly as the whole route's sum does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal double Continue(int source, double spent, int target, ReadOnlySpan<double> arcCosts, Span<int> arcs, out int hops)
    {
        Search(source, spent, target, arcCosts);
        hops = Trace(target, arcs);
        return _labels[target].Cost;
    }

    // Dijkstra's algorithm. A transport network's frontier is a handful of nodes, which a scan searches faster than a heap.
    // Runs are short, so this is compiled optimized at once and does not wait for tiered compilation.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Search(int source, double spent, int target, ReadOnlySpan<double> arcCosts)
    {
        CheckCount(arcCosts);
        Start(source, spent);
        var labels = _labels;
        var open = _open;
        var openCount = 1;
        while (openCount > 0)
        {
            var place = 0;
            var nearest = labels[open[0]];
            for (var i = 1; i < openCount; i++)
            {
                ref var label = ref labels[open[i]];
                if (label.Precedes(nearest))
                {
                    place = i;
                    nearest = label;
                }
            }

            var node = open[place];
            if (node == target)
            {
                return;
            }

            open[place] = open[--openCount];
            foreach (var step in _steps[node])
            {
                var reached = new Label(nearest.Cost + arcCosts[step.Arc], nearest.Hops + 1, step.Arc);
                ref var known = ref labels[step.Head];
                if (!reached.Precedes(known))
                {
                    continue;
                }

                if (reached.Cost < nearest.Cost)
                {
                    throw new ArgumentException("An arc's cost is negative.", nameof(arcCosts));
                }

                if (known.Cost == double.PositiveInfinity)
                {
                    open[openCount++] = step.Head;
                }

                known = reached;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Start(int source, double spent)
    {
        // With no hops, an unreached node's label does not lose the tie against a banned arc.
        var labels = _labels;
        for (var node = 0; node < labels.Length; node++)
        {
            labels[node] = new Label(double.PositiveInfinity, 0, 0);
        }

        labels[source] = new Label(spent, 0, 0);
        _open[0] = source;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Trace(int target, Span<int> arcs)
    {
        var node = target;
        for (var hop = _labels[target].Hops - 1; hop >= 0; hop--)
        {
            arcs[hop] = _labels[node].LastArc;
            node = _network.Tail(arcs[hop]);
        }

        return _labels[target].Hops;
    }

    private bool IsReached(int node) => _labels[node].Cost < double.PositiveInfinity;

    private void CheckCount(ReadOnlySpan<double> arcCosts)
    {
        if (arcCosts.Length < _network.ArcCount)
        {
            throw new ArgumentException("Each arc needs a cost: there are two arcs for each link.", nameof(arcCosts));
        }
    }

    private readonly record struct Step(int Arc, int Head);

    private readonly record struct Label(double Cost, int Hops, int LastArc)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Precedes(in Label other) => Cost <= other.Cost && (Cost < other.Cost || Hops < other.Hops);
    }
}
