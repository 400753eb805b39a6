using System.Numerics;
using System.Runtime.InteropServices;

namespace BranchCut.Optical;

/// <summary>An immutable set of a network's nodes.</summary>
internal sealed class NodeSet : IEquatable<NodeSet>
{
    private readonly ulong[] words;

    private NodeSet(ulong[] words, int universe)
    {
        this.words = words;
        Universe = universe;
        foreach (var word in words)
        {
            Count += BitOperations.PopCount(word);
        }
    }

    public int Count { get; }

    public int Universe { get; }

    public static NodeSet Empty(int universe) => new(new ulong[(universe + 63) / 64], universe);

    public static NodeSet Where(int universe, Func<int, bool> contains)
    {
        var words = new ulong[(universe + 63) / 64];
        for (var node = 0; node < universe; node++)
        {
            words[node >> 6] |= contains(node) ? 1UL << node : 0;
        }

        return new NodeSet(words, universe);
    }

    public bool Contains(int node) => ((words[node >> 6] >> node) & 1) != 0;

    /// <summary>1 if it holds just one of the two nodes, and 0 otherwise.</summary>
    public int Separates(int first, int second) => (int)(((words[first >> 6] >> first) ^ (words[second >> 6] >> second)) & 1);

    public NodeSet Toggle(int node)
    {
        ulong[] copy = [.. words];
        copy[node >> 6] ^= 1UL << node;
        return new NodeSet(copy, Universe);
    }

    public NodeSet Union(NodeSet other)
    {
        ulong[] union = [.. words];
        for (var k = 0; k < union.Length; k++)
        {
            union[k] |= other.words[k];
        }

        return new NodeSet(union, Universe);
    }

    public bool Overlaps(NodeSet other)
    {
        var common = 0UL;
        for (var k = 0; k < words.Length; k++)
        {
            common |= words[k] & other.words[k];
        }

        return common != 0;
    }

    public NodeSet Complement() => Where(Universe, node => !Contains(node));

    /// <summary>The arcs that leave the set.</summary>
    public int[] ArcsOut(Network network)
    {
        var arcs = new List<int>();
        for (var arc = 0; arc < network.ArcCount; arc++)
        {
            if (Contains(network.Tail(arc)) && !Contains(network.Head(arc)))
            {
                arcs.Add(arc);
            }
        }

        return [.. arcs];
    }

    public bool Equals(NodeSet? other) => other is not null && words.AsSpan().SequenceEqual(other.words);

    public override bool Equals(object? obj) => Equals(obj as NodeSet);

    public override int GetHashCode()
    {
        var hash = default(HashCode);
        hash.AddBytes(MemoryMarshal.AsBytes(words.AsSpan()));
        return hash.ToHashCode();
    }
}
