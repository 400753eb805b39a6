namespace BranchCut.Tests;

public sealed class RandomModelTests
{
    private const int Seeds = 240;
    private static readonly Lazy<Truth[]> Truths =
        new(() => [.. Enumerable.Range(0, Seeds).Select(seed => Truth.Of(RandomModels.Make(seed)))]);

    public static TheoryData<string, string, int> Strategies()
    {
        var solver = new Solver(new Model());
        var strategies = new TheoryData<string, string, int>();
        foreach (var rule in solver.BranchingRules.Names)
        {
            foreach (var selector in solver.NodeSelectors.Names)
            {
                strategies.Add(rule, selector, 1);
                strategies.Add(rule, selector, 2);
            }
        }

        return strategies;
    }

    [Theory]
    [MemberData(nameof(Strategies))]
    public void Every_strategy_agrees_with_enumeration_or_a_peer(string rule, string selector, int threads)
    {
        var nodes = 0L;
        for (var seed = 0; seed < Seeds; seed++)
        {
            // The periods are coprime, so that each family meets each setting, both well and badly scaled.
            var setting = (seed % 5) switch
            {
                0 => Exact,
                1 => Exact with { Heuristics = [] },
                _ => Bare,
            };
            var unit = 1.0;
            var model = seed % 3 == 0 ? RandomModels.Rescale(RandomModels.Make(seed), seed, out unit) : RandomModels.Make(seed);
            var truth = Truths.Value[seed];
            var result = new Solver(model).Solve(
                setting with { Branching = rule, NodeSelection = selector, Threads = threads, Seed = seed });
            AssertProves(truth with { Optimum = unit * truth.Optimum }, model, result, unit);
            nodes += result.Statistics.Nodes;
        }

        Assert.True(nodes > 3 * Seeds);
    }

    [Theory]
    [InlineData(SolveStatus.Optimal, 150)]
    [InlineData(SolveStatus.Infeasible, 10)]
    [InlineData(SolveStatus.Unbounded, 5)]
    public void The_models_hold_every_status(SolveStatus status, int least) =>
        Assert.InRange(Truths.Value.Count(truth => truth.Status == status), least, Seeds);
}
