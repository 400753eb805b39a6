namespace BranchCut.Optical;

/// <summary>A partition of the nodes whose parts can be merged.</summary>
internal sealed class NodeParts(int nodes)
{
    private readonly int[] partOf = [.. Enumerable.Range(0, nodes)];

    public int Count { get; private set; } = nodes;

    /// <summary>A node that stands for this one's part.</summary>
    public int this[int node] => partOf[node];

    /// <summary>False if the two nodes were in one part already.</summary>
    public bool Merge(int first, int second)
    {
        if (partOf[first] == partOf[second])
        {
            return false;
        }

        partOf.AsSpan().Replace(partOf[first], partOf[second]);
        Count--;
        return true;
    }

    public NodeParts Copy()
    {
        var copy = new NodeParts(partOf.Length) { Count = Count };
        partOf.CopyTo(copy.partOf, 0);
        return copy;
    }
}
