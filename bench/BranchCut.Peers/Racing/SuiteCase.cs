namespace BranchCut.Peers.Racing;

/// <summary>A benchmark case: the arguments of <c>branchcut solve</c>, and the least objective known for them.</summary>
internal sealed record SuiteCase(string Name, IReadOnlyList<string> Arguments, double? BestKnown, bool Proved)
{
    /// <summary>The gap of a proof. Only robust designs have costs that are not integers.</summary>
    public double Gap => Arguments[0] == "robust" ? 1e-4 : 0;
}
