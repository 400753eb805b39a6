using System.Runtime.CompilerServices;

namespace BranchCut.Networks;

/// <summary>An immutable sequence of arcs. Routes with the same arcs in the same order are equal.</summary>
public sealed class Route : IEquatable<Route>
{
    private readonly int[] _arcs;

    /// <summary>Copies the arcs, given in order from the source.</summary>
    public Route(IEnumerable<int> arcs) => _arcs = [.. arcs];

    /// <summary>Copies the arcs, given in order from the source.</summary>
    [OverloadResolutionPriority(1)]
    public Route(ReadOnlySpan<int> arcs) => _arcs = arcs.ToArray();

    /// <summary>The arcs, in order from the source.</summary>
    public ReadOnlySpan<int> Arcs => _arcs;

    /// <summary>The number of arcs.</summary>
    public int Hops => _arcs.Length;

    /// <summary>The nodes visited, from the source to the target. A route without arcs has none.</summary>
    public int[] Nodes(Network network)
    {
        if (Hops == 0)
        {
            return [];
        }

        var nodes = new int[Hops + 1];
        nodes[0] = network.Tail(_arcs[0]);
        for (var hop = 0; hop < Hops; hop++)
        {
            nodes[hop + 1] = network.Head(_arcs[hop]);
        }

        return nodes;
    }

    /// <summary>The sum of its arcs' costs.</summary>
    public double Cost(ReadOnlySpan<double> arcCosts)
    {
        var cost = 0.0;
        foreach (var arc in _arcs)
        {
            cost += arcCosts[arc];
        }

        return cost;
    }

    /// <inheritdoc/>
    public bool Equals(Route? other) => other is not null && Arcs.SequenceEqual(other.Arcs);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Route);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        var hash = 17;
        foreach (var arc in _arcs)
        {
            hash = Hashes.Combine(hash, arc);
        }

        return hash;
    }

    /// <summary>The arcs' numbers.</summary>
    public override string ToString() => $"[{string.Join(", ", _arcs)}]";
}
