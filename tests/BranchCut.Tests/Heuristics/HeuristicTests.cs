namespace BranchCut.Tests;

public sealed class HeuristicTests
{
    [Theory]
    [InlineData("rounding")]
    [InlineData("diving")]
    [InlineData("rens")]
    [InlineData("rins")]
    public void A_heuristic_finds_incumbents(string name)
    {
        var incumbents = 0L;
        for (var seed = 0; seed < 3; seed++)
        {
            var solver = new Solver(RandomModels.Knapsack(seed, items: 60, dimensions: 8));
            var options = Bare with { Heuristics = [name], NodeSelection = "best-bound", Start = new double[60], WorkLimit = 250_000 };
            incumbents += StatisticsOf(solver.Solve(options), name).Incumbents;
        }

        Assert.True(incumbents > 0);
    }
}
