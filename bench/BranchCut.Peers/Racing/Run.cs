namespace BranchCut.Peers.Racing;

/// <summary>Why a run has no answer.</summary>
internal enum Failure
{
    Crashed,
    Overran,
    ExportFailed,
}

/// <summary>One process on one case: a peer's, or ours where <paramref name="Peer"/> is null. Its time is the whole process's.</summary>
internal sealed record Run(SuiteCase Case, Peer? Peer, PeerResult Result, Failure? Failure = null, string Note = "")
{
    public string Solver => Peer is { } peer ? Spelling.Of(peer) : "branchcut";

    public string Status => Failure is { } failure ? Spelling.Of(failure) : Spelling.Of(Result.Status);

    public bool Proved => Result.Status is PeerStatus.Optimal or PeerStatus.Infeasible;

    public double? Gap => Statistics.Gap(Result.Objective, Result.Bound);

    /// <summary>The time to a proof, where a run without one counts as the limit.</summary>
    public double ChargedSeconds(double timeLimit) => Proved ? Math.Min(Result.Seconds, timeLimit) : timeLimit;
}
