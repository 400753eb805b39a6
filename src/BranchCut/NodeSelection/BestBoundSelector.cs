namespace BranchCut;

/// <summary>The node of least bound: the fewest nodes to a proof.</summary>
internal sealed class BestBoundSelector(bool plunges) : INodeSelector
{
    public int Compare(SearchNode a, SearchNode b) => a.Bound != b.Bound ? a.Bound.CompareTo(b.Bound) : a.Estimate.CompareTo(b.Estimate);

    public bool Plunges(SearchNode child, double bestBound, double cutoff) => plunges && Plunging.IsWorthwhile(child, bestBound, cutoff);
}
