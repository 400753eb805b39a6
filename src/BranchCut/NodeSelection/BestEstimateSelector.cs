namespace BranchCut;

/// <summary>The node that promises the best solution (Bénichou et al., 1971).</summary>
internal sealed class BestEstimateSelector(bool plunges) : INodeSelector
{
    public int Compare(SearchNode a, SearchNode b) => a.Estimate.CompareTo(b.Estimate);

    public bool Plunges(SearchNode child, double bestBound, double cutoff) => plunges && Plunging.IsWorthwhile(child, bestBound, cutoff);
}
