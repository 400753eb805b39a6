using BranchCut.Peers.Racing;

namespace BranchCut.Peers.Tests.Racing;

public sealed class ContradictionsTests
{
    [Theory]
    [InlineData("chance", true, PeerStatus.Optimal, 100_000.0, false)]
    [InlineData("chance", true, PeerStatus.Optimal, 100_005.0, true)]
    [InlineData("robust", true, PeerStatus.Optimal, 100_005.0, false)]
    [InlineData("robust", true, PeerStatus.Optimal, 100_020.0, true)]
    [InlineData("chance", true, PeerStatus.Feasible, 99_999.0, true)]
    [InlineData("chance", false, PeerStatus.Optimal, 99_999.0, false)]
    [InlineData("chance", false, PeerStatus.Infeasible, null, true)]
    public void A_run_is_held_against_the_best_known(string problem, bool proved, PeerStatus status, double? objective, bool expected)
    {
        var run = new Run(new SuiteCase("case", [problem], 100_000, proved), null, new PeerResult(status, objective));

        Assert.Equal(expected, Contradictions.In(new Comparison(run, [], 60)).Any());
    }

    [Fact]
    public void A_bound_above_a_design_names_both_solvers()
    {
        var entry = new SuiteCase("ring", ["chance"], null, Proved: false);
        var ours = new Run(entry, null, new PeerResult(PeerStatus.Feasible, 34, 30));
        var scip = new Run(entry, Peer.Scip, new PeerResult(PeerStatus.Feasible, 40, 35));

        var found = Contradictions.In(new Comparison(ours, [scip], 60));

        Assert.Equal(["ring: scip claims a bound of 35, but branchcut has a design of 34"], found);
    }
}
