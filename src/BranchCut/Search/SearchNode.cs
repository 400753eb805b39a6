namespace BranchCut;

/// <summary>A part of the search space that is still to be solved. Its figures are those of the minimized objective.</summary>
public sealed class SearchNode
{
    internal SearchNode(NodeScope? parent, Branch branch, WarmStart? start, int depth, double bound, double estimate)
    {
        Parent = parent;
        Branch = branch;
        Start = start;
        Depth = depth;
        Bound = bound;
        Estimate = Math.Max(bound, estimate);
    }

    /// <summary>Its place in the order of creation.</summary>
    public long Number { get; internal set; }

    /// <summary>The number of splits above it.</summary>
    public int Depth { get; }

    /// <summary>No solution in it is better than this.</summary>
    public double Bound { get; }

    /// <summary>A guess at its best solution, from the pseudocosts.</summary>
    public double Estimate { get; }

    /// <summary>Whether its parent had an LP. Only then is it much cheaper to solve right after its parent.</summary>
    public bool FollowsLp => Parent?.HadLp ?? false;

    internal NodeScope? Parent { get; }

    /// <summary>What the relaxators left at its parent.</summary>
    internal object?[] WarmStarts { get; init; } = [];

    internal Branch Branch { get; }

    internal WarmStart? Start { get; }

    internal bool HoldsKnownSolution { get; init; }

    internal static SearchNode Root() =>
        new(null, Branch.Where(), null, 0, double.NegativeInfinity, double.NegativeInfinity) { HoldsKnownSolution = true };

    internal SearchNode WithBound(double bound) =>
        new(Parent, Branch, Start, Depth, bound, Estimate) { Number = Number, WarmStarts = WarmStarts };
}

/// <summary>What a solved node leaves to its subtree: the bounds that it changed, after those of its ancestors.</summary>
internal sealed record NodeScope(NodeScope? Parent, BoundChange[] Changes, double Objective)
{
    public bool HadLp { get; init; }
}
