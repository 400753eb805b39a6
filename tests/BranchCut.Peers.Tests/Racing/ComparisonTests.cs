using BranchCut.Peers.Racing;

namespace BranchCut.Peers.Tests.Racing;

public sealed class ComparisonTests
{
    private static readonly SuiteCase Case = new("ring", ["chance"], null, Proved: false);
    private static readonly Run Ours = new(Case, null, new PeerResult(PeerStatus.Optimal, 90, 90, Seconds: 4));

    [Fact]
    public void Each_measure_takes_its_own_best_peer_and_no_proof_counts_as_the_limit()
    {
        var highs = new Run(Case, Peer.Highs, new PeerResult(PeerStatus.Feasible, 100, 80, Seconds: 59));
        var scip = new Run(Case, Peer.Scip, new PeerResult(PeerStatus.Feasible, 120, 84, Seconds: 62));

        var comparison = new Comparison(Ours, [highs, scip], 60);

        Assert.Equal(100, comparison.PeerObjective);
        Assert.Equal(84, comparison.PeerBound);
        Assert.Equal(0.2, comparison.PeerGap);
        Assert.Equal(15, comparison.SpeedRatio);
    }

    [Fact]
    public void Peers_that_never_searched_give_no_ratio()
    {
        var crashed = new Run(Case, Peer.Scip, new PeerResult(PeerStatus.Unknown), Failure.Crashed);
        var declined = new Run(Case, Peer.CpSat, new PeerResult(PeerStatus.NotApplicable));

        Assert.Null(new Comparison(Ours, [crashed, declined], 60).SpeedRatio);
    }
}
