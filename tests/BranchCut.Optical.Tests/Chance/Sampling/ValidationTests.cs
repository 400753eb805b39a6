namespace BranchCut.Optical.Tests;

public class ValidationTests
{
    [Fact]
    public void The_intervals_hold_the_true_blocking()
    {
        var problem = ChanceSolverTests.AllPairs("ring7", 0.05m, 0.3m);
        var design = ChanceSolver.SolveByShortestPaths(problem).Design!;
        var truth = ChanceVerifier.BlockingProbabilities(problem, design);
        var validation = Validation.OnFreshSample(problem, design, 200_001, confidence: 0.9999);
        Assert.Equal(200_001, validation.Scenarios);
        Assert.All(validation.Arcs.Zip(truth), arc => Assert.InRange(arc.Second, arc.First.Lower, arc.First.Upper));
        Assert.InRange(validation.Worst.Upper - validation.Worst.Lower, 1e-4, 5e-3);
    }

    [Fact]
    public void A_fresh_sample_is_not_the_one_that_the_seed_drew()
    {
        var problem = ChanceSolverTests.AllPairs("ring7", 0.3m, 0.3m);
        var design = ChanceSolver.SolveByShortestPaths(problem).Design!;
        var own = Validation.On(problem, design, Scenarios.Draw(problem, 1000, seed: 1));
        Assert.NotEqual(own.Arcs, Validation.OnFreshSample(problem, design, 1000, seed: 1).Arcs);
    }

    // Each end leaves a binomial tail of 2.5%, which is summed here term by term.
    [Theory]
    [InlineData(0, 1_000_000)]
    [InlineData(3, 10)]
    [InlineData(10_000, 1_000_000)]
    public void The_ends_are_those_of_Clopper_and_Pearson(int overflows, int scenarios)
    {
        double AtMost(int count, double p)
        {
            var logTerm = scenarios * Math.Log(1 - p);
            var sum = 0.0;
            for (var k = 0; k <= count; logTerm += Math.Log((scenarios - k) * p / ((k + 1) * (1 - p))), k++)
            {
                sum += Math.Exp(logTerm);
            }

            return sum;
        }

        var estimate = Validation.Estimate(overflows, scenarios, risk: 0.05);
        Assert.Equal(0.025, AtMost(overflows, estimate.Upper), 1e-5);
        Assert.Equal(overflows == 0 ? 0 : 0.975, AtMost(overflows - 1, estimate.Lower), 1e-5);
    }
}
