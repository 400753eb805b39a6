namespace BranchCut;

/// <summary>The deepest node: the least memory, and the cheapest LPs.</summary>
internal sealed class DepthFirstSelector : INodeSelector
{
    public int Compare(SearchNode a, SearchNode b) => b.Depth.CompareTo(a.Depth);

    public bool Plunges(SearchNode child, double bestBound, double cutoff) => true;
}
