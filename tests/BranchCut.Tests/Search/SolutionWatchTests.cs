namespace BranchCut.Tests;

public sealed class SolutionWatchTests
{
    private readonly Model model = RandomModels.Knapsack(seed: 1, items: 14);
    private readonly double[] best;
    private readonly Solver solver;

    public SolutionWatchTests()
    {
        solver = new Solver(model);
        best = solver.Solve(Exact).Solution!.Values.ToArray();
    }

    private Row ExcludesBest => model.Variables[Array.IndexOf(best, 1)] <= 0;

    [Theory]
    [InlineData(null)]
    [InlineData("gomory")]
    [InlineData("mir")]
    [InlineData("knapsack-cover")]
    public void No_general_cut_or_reduction_loses_the_optimum(string? separator)
    {
        var kept = 0L;
        for (var seed = 1000; seed < 1200; seed++)
        {
            var random = seed % 3 == 0 ? RandomModels.Rescale(RandomModels.Make(seed), seed, out _) : RandomModels.Make(seed);
            if (new Solver(random).Solve(Bare).Solution is { } known)
            {
                var options = Bare with { KnownSolution = known.Values.ToArray(), Separators = separator is null ? [] : [separator] };
                var result = new Solver(random).Solve(
                    options with { NodeSelection = "depth-first", Branching = seed % 5 < 2 ? "strong" : null });
                AssertProves(new Truth(SolveStatus.Optimal, known.Objective), random, result);
                kept += separator is null ? 0 : StatisticsOf(result, separator).Kept;
            }
        }

        Assert.True(separator is null || kept > 100, $"{kept} cuts");
    }

    [Fact]
    public void A_wrong_cut_is_named()
    {
        solver.Separators.Add("wrong", () => new InlineSeparator(context => context.Add(ExcludesBest)));
        AssertLost("a row of the separator \"wrong\"", Bare with { Separators = ["wrong"] });
    }

    [Fact]
    public void A_wrong_local_cut_is_named()
    {
        solver.Separators.Add("wrong", () => new InlineSeparator(context => _ = context.Depth > 0 && context.AddLocal(ExcludesBest)));
        AssertLost("a local row of the separator \"wrong\"", Bare with { Separators = ["wrong"] });
    }

    [Fact]
    public void A_wrong_lazy_row_is_named()
    {
        solver.LazyConstraints.Add("wrong", () => new InlineLazyConstraint(_ => [ExcludesBest]));
        AssertLost("a row of the lazy constraint \"wrong\"", Bare);
    }

    [Fact]
    public void A_wrong_split_is_named()
    {
        solver.BranchingRules.Add("wrong", () => new InlineRule(_ => [Branch.Where(ExcludesBest)]));
        AssertLost("the branching rule \"wrong\": no child holds it", Bare with { Branching = "wrong" });
    }

    [Fact]
    public void A_wrong_bound_is_named()
    {
        solver.BranchingRules.Add("wrong", () => new InlineRule(context =>
            [.. context.Candidates[0].Children(upFirst: true).Select(child => child.WithBound(-1))]));
        AssertLost("the bound 1, claimed by the branching rule \"wrong\"", Bare with { Branching = "wrong" });
    }

    private void AssertLost(string cause, SolverOptions options)
    {
        var result = solver.Solve(options with { KnownSolution = best });
        Assert.Equal(StopReason.KnownSolutionLost, result.StopReason);
        Assert.Contains(cause, result.Failure);
        Assert.True(result.Status is SolveStatus.Unknown or SolveStatus.Feasible);
        Assert.Null(result.Bound);
    }
}
