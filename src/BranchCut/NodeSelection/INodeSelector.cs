namespace BranchCut;

/// <summary>Which open node is next? One instance serves all threads, one call at a time.</summary>
public interface INodeSelector
{
    /// <summary>Negative if <paramref name="a"/> goes first. The order of two nodes must never change. Ties go to the newer.</summary>
    int Compare(SearchNode a, SearchNode b);

    /// <summary>Whether to go straight on with the first child of the node just split, whose LP is already in place.</summary>
    /// <param name="child">That child.</param>
    /// <param name="bestBound">The least bound among it and the open nodes.</param>
    /// <param name="cutoff">The bound at which nodes are pruned, or infinity.</param>
    bool Plunges(SearchNode child, double bestBound, double cutoff) => false;
}
