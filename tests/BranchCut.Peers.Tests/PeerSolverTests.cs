namespace BranchCut.Peers.Tests;

public sealed class PeerSolverTests
{
    public static TheoryData<Peer> Peers => new(Enum.GetValues<Peer>());

    [Theory, MemberData(nameof(Peers))]
    public void Proves_the_integer_optimum(Peer peer) => AssertOptimum(8, peer, Mps.Cover);

    [Theory, MemberData(nameof(Peers))]
    public void Maximizes_with_a_constant(Peer peer) =>
        AssertOptimum(16.5, peer, Mps.Text("L r", "x cost 2, x r 2", "r 7, cost -10.5", "PL b x", maximize: true));

    [Theory, MemberData(nameof(Peers))]
    public void Minimizes_a_free_variable_with_a_constant(Peer peer) =>
        AssertOptimum(-7, peer, Mps.Text("G r", "x cost 1, x r 2", "r -7, cost 4", "FR b x"));

    [Theory, MemberData(nameof(Peers))]
    public void Keeps_to_the_far_side_of_each_kind_of_range(Peer peer) => AssertOptimum(6 - 50 + 500, peer, Mps.Text(
        "L p, G q, E r", "x cost 1, x p 1, y cost -10, y q 1, z cost 100, z r 1", "p 10, q 2, r 8",
        "PL b x, PL b y, MI b z, UP b z 20", ranges: "p 4, q 3, r -3"));

    [Theory, MemberData(nameof(Peers))]
    public void Meets_an_equation_with_fractional_coefficients(Peer peer) =>
        AssertOptimum(0.004, peer, Mps.Text("E r", "x cost 0.001, x r 0.0003, y cost 0.001, y r 0.0007", "r 0.0016", "PL b x, PL b y"));

    [Theory, MemberData(nameof(Peers))]
    public void Finds_an_optimum_far_beyond_every_number_in_the_model(Peer peer) => AssertOptimum(1e8, peer, Mps.Text(
        "G p, G q", "x cost 1, x p 1, y p -10000, y q 1, z q -10000", "", "PL b x, PL b y, LO b z 1, UP b z 2"));

    [Theory, MemberData(nameof(Peers))]
    public void Solves_a_model_without_costs(Peer peer) => AssertOptimum(3, peer, Mps.Text("G r", "x r 1", "r 2, cost -3", "FR b x"));

    [Theory, MemberData(nameof(Peers))]
    public void Proves_infeasibility_that_the_relaxation_hides(Peer peer)
    {
        var result = Solve(peer, Mps.Text("E r", "x cost 1, x r 2, y r 4", "r 7", "PL b x, PL b y"));

        Assert.Equal(new PeerResult(PeerStatus.Infeasible), result with { Nodes = 0, Seconds = 0 });
    }

    [Theory, MemberData(nameof(Peers))]
    public void Gives_no_optimum_for_an_unbounded_model(Peer peer)
    {
        var result = Solve(peer, Mps.Text("L r", "x cost -1, x r 1, y r -2", "r 3", "PL b x, PL b y"));

        Assert.Contains(result.Status, new[] { PeerStatus.Unbounded, PeerStatus.InfeasibleOrUnbounded });
        Assert.Null(result.Objective);
        Assert.Null(result.Bound);
    }

    [Theory]
    [InlineData("x cost 1, x r 1", "UP b x 5", 3)]
    [InlineData("", "", 5)]
    public void Only_CpSat_declines_continuous_variables(string integers, string bounds, double optimum)
    {
        var model = Mps.Text("G r", integers, "r 2.5", bounds, continuous: "y cost 2, y r 1");

        AssertOptimum(optimum, Peer.Highs, model);
        AssertOptimum(optimum, Peer.Scip, model);
        Assert.Equal(PeerStatus.NotApplicable, Solve(Peer.CpSat, model).Status);
    }

    [Theory, MemberData(nameof(Peers))]
    public void Claims_nothing_false_without_time(Peer peer)
    {
        var result = Solve(peer, Mps.Text("G r", "x cost 3, x r 2", "r 5, cost 100", "UP b x 9"), new PeerLimits(TimeLimit: 0));

        Assert.False(result.Bound > -91 || result.Objective < -91, result.ToString());
        Assert.Equal(result.Objective is null, result.Status == PeerStatus.Unknown);
    }

    [Theory, MemberData(nameof(Peers))]
    public void Calls_a_solution_within_the_gap_optimal(Peer peer)
    {
        var random = new Random(1);
        var items = Enumerable.Range(0, 40).ToList();
        var columns = items.Select(j => $"x{j} cost {random.Next(50, 99)}, x{j} p {random.Next(50, 99)}, x{j} q {random.Next(50, 99)}");
        var model = Mps.Text("G p, G q", string.Join(',', columns), "p 1400, q 1400", string.Join(',', items.Select(j => $"UP b x{j} 1")));

        var result = Solve(peer, model, new PeerLimits(Gap: 0.5, Seed: 3));

        Assert.Equal(PeerStatus.Optimal, result.Status);
        Assert.InRange(result.Bound!.Value, 0.5 * result.Objective!.Value, result.Objective.Value + 1e-6);
    }

    [Fact]
    public void Several_threads_may_solve_at_once()
    {
        var results = Enumerable.Range(0, 90).AsParallel().WithDegreeOfParallelism(6).Select(i => Solve((Peer)(i % 3), Mps.Cover));

        Assert.All(results.ToList(), result => Assert.Equal(8, result.Objective!.Value, 1e-6));
    }

    private static void AssertOptimum(double expected, Peer peer, string model)
    {
        var result = Solve(peer, model);

        Assert.Equal(PeerStatus.Optimal, result.Status);
        Assert.Equal(expected, result.Objective!.Value, 1e-6);
        Assert.Equal(expected, result.Bound!.Value, 1e-6);
    }

    private static PeerResult Solve(Peer peer, string model, PeerLimits? limits = null)
    {
        using var folder = new ScratchFolder();
        return PeerSolver.Solve(peer, folder.Write("model.mps", model), limits);
    }
}
