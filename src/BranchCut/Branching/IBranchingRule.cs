namespace BranchCut;

/// <summary>How is this node split: on a variable, or on a linear expression?</summary>
public interface IBranchingRule
{
    /// <summary>If false, the rule is also asked at nodes that a relaxator has bounded alone. It sees that relaxator's point.</summary>
    bool NeedsLp => true;

    /// <summary>
    /// Branches that together hold every solution of the node and each exclude its LP solution, the one to try first in front;
    /// or null, to leave this node to reliability branching.
    /// </summary>
    IReadOnlyList<Branch>? Split(BranchingContext context);
}
