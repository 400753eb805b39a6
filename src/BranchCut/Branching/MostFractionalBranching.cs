namespace BranchCut;

/// <summary>The variable nearest to a half: the textbook baseline.</summary>
internal sealed class MostFractionalBranching : IBranchingRule
{
    public IReadOnlyList<Branch> Split(BranchingContext context)
    {
        var best = context.Candidates.MinBy(candidate => Math.Abs(candidate.Fraction - 0.5))!;
        return best.Children(upFirst: best.Fraction >= 0.5);
    }
}
