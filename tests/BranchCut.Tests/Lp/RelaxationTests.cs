namespace BranchCut.Tests;

public sealed class RelaxationTests
{
    private static readonly Truth[] Truths = [.. Enumerable.Range(0, 48).Select(seed => Truth.Of(RandomModels.Make(seed)))];

    public static TheoryData<LpFault> Faults => [.. Enum.GetValues<LpFault>()];

    [Theory]
    [MemberData(nameof(Faults))]
    public void A_faulty_lp_solver_never_gives_a_wrong_status_or_bound(LpFault fault)
    {
        var proved = 0;
        for (var seed = 0; seed < Truths.Length; seed++)
        {
            foreach (var share in new[] { 0.3, 1 })
            {
                var model = RandomModels.Make(seed);
                var instances = 100 * seed;
                var solver = new Solver(model) { LpFactory = stop => new FaultyLpSolver(stop, fault, share, instances++) };
                var result = solver.Solve((seed % 3 == 0 ? Bare : Exact) with { NodeLimit = share < 1 ? 300 : 20 });
                AssertHonest(Truths[seed], model, result);
                Assert.Null(result.Failure);
                proved += share < 1 && result.Status == Truths[seed].Status ? 1 : 0;
            }
        }

        Assert.InRange(proved, Truths.Length / 2, Truths.Length);
    }
}
