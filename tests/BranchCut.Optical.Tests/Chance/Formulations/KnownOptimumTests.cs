namespace BranchCut.Optical.Tests;

/// <summary>The engine watches an optimum from enumeration, and fails the run if any cut, lazy row or bound loses it.</summary>
public class KnownOptimumTests
{
    [Theory]
    [InlineData("binomial", "levels", "cutset,polymatroid")]
    [InlineData("binomial", "aggregated", "cutset")]
    [InlineData("poisson", "levels", "cutset,polymatroid")]
    [InlineData("sample", "levels", "cutset,polymatroid")]
    [InlineData("sample", "scenario-rows", "cutset,scenario")]
    [InlineData("sample", "tight-m", "cutset,luedtke")]
    [InlineData("sample", "routes-first", "mixing")]
    public void No_cut_removes_the_optimum(string kind, string name, string separators)
    {
        var found = separators.Split(',').ToDictionary(separator => separator, _ => 0L);
        for (var seed = 0; seed < 60; seed++)
        {
            var problem = TinyChance.Problem(seed, equalLoads: kind == "binomial");
            var sample = new SampleProblem(problem, Scenarios.Draw(problem, 40, seed), 0.025m * (seed % 5));
            var formulation = kind == "sample" ? SampleSolver.Formulate(sample, name) : ChanceSolver.Formulate(problem, name);
            if (formulation.Solver.Pricers.Defaults.Count > 0)
            {
                continue;
            }

            var best = kind == "sample" ? TinyChance.Optimum(sample) : TinyChance.Optimum(problem);
            var commodities = formulation.Dimensioning.Commodities.SelectMany((commodity, c) => Enumerable.Repeat(c, commodity.Amount));
            var known = formulation.Encode(
                [.. commodities.Zip(best.Routes, (c, route) => new PathFlow(c, route, 1))], _ => throw new InvalidOperationException());
            var result = formulation.Solver.Solve(
                new SolverOptions { Threads = 1, Heuristics = [], Relaxators = [], Separators = [.. found.Keys], KnownSolution = known });
            Assert.Null(result.Failure);
            Assert.Equal(best.Cost, result.Objective);
            foreach (var plugin in result.Statistics.Plugins.Where(plugin => plugin.Kind == "separator"))
            {
                found[plugin.Name] += plugin.Found;
            }
        }

        Assert.All(found, separator => Assert.True(separator.Value > 0, separator.Key));
    }
}
