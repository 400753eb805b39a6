using System.Runtime.CompilerServices;

namespace BranchCut.Optical;

/// <summary>Two paths between the same nodes that share no link.</summary>
internal sealed record PathPair(Route First, Route Second)
{
    public ProtectedRoute For(Commodity commodity, int amount) => new(commodity.Demand, First, Second, amount);
}

/// <summary>
/// The cheapest two paths that share no link (Suurballe, 1974). Costs are by arc and not negative, and positive infinity bans an
/// arc. Each thread needs its own finder.
/// </summary>
internal sealed class PairFinder(Network network)
{
    private readonly PathFinder finder = new(network);
    private readonly double[] reduced = new double[network.ArcCount];
    private readonly double[] toTarget = new double[network.Nodes.Count];
    private readonly int[] arcs = new int[2 * network.Nodes.Count];
    private int length;

    /// <summary>The work units of one search.</summary>
    public int Work { get; } = 1 + (network.ArcCount / 30);

    /// <summary>The least cost of one path from each start, or positive infinity. Allocates nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Cost(int start, int otherStart, int target, double[] costs)
    {
        for (var arc = 0; arc < reduced.Length; arc++)
        {
            reduced[arc] = costs[Network.Reverse(arc)];
        }

        finder.Distances(target, reduced, toTarget);
        if (double.IsInfinity(toTarget[start] + toTarget[otherStart]))
        {
            return double.PositiveInfinity;
        }

        for (var arc = 0; arc < reduced.Length; arc++)
        {
            var through = costs[arc] + toTarget[network.Head(arc)];
            reduced[arc] = double.IsInfinity(through) ? through : through - toTarget[network.Tail(arc)];
        }

        // The second path may undo steps of the first, which at reduced costs is free.
        finder.Shortest(start, target, reduced, arcs, out var hops);
        foreach (var arc in arcs.AsSpan(0, hops))
        {
            reduced[arc] = double.PositiveInfinity;
            reduced[Network.Reverse(arc)] = 0;
        }

        var detour = finder.Shortest(otherStart, target, reduced, arcs.AsSpan(hops), out var otherHops);
        length = hops + otherHops;
        return toTarget[start] + toTarget[otherStart] + detour;
    }

    /// <summary>A cheapest pair, if there is any.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PathPair? Shortest(int source, int target, double[] costs)
    {
        if (double.IsInfinity(Cost(source, source, target, costs)))
        {
            return null;
        }

        Array.Fill(reduced, double.PositiveInfinity);
        foreach (var arc in arcs.AsSpan(0, length))
        {
            var undoes = reduced[Network.Reverse(arc)] == 0;
            reduced[undoes ? Network.Reverse(arc) : arc] = undoes ? double.PositiveInfinity : 0;
        }

        // What is left is a flow of value 2, so that any path in it leaves another.
        var first = finder.Shortest(source, target, reduced)!;
        foreach (var arc in first.Arcs)
        {
            reduced[arc] = double.PositiveInfinity;
        }

        return new PathPair(first, finder.Shortest(source, target, reduced)!);
    }
}
