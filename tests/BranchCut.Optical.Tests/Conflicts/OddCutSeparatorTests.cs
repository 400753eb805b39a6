namespace BranchCut.Optical.Tests;

public class OddCutSeparatorTests
{
    [Fact]
    public void No_cut_removes_the_optimum()
    {
        var found = 0L;
        for (var seed = 0; seed < 25; seed++)
        {
            var random = new Random(seed);
            var network = RandomNetworks.Ring(random, random.Next(4, 6), random.Next(0, 3), () => random.Next(10, 30));
            var demands = RandomNetworks.Demands(random, network, random.Next(4, 9), () => random.Next(1, 4));
            var problem = new ConflictProblem(network, demands, wavelengths: 2 * random.Next(1, 3), ConflictConstraints.None);
            var settings = Runs.Exact(heuristics: false);
            settings = settings with { Options = settings.Options with { Separators = ["odd-cut"] } };

            var outcome = ConflictSolver.Solve(problem, settings, new AssignmentSettings { Work = 0 });

            Runs.AssertProved(Runs.PeerOptimum(TinyConflict.StageOne(problem)), outcome, 1e-7);
            found += Runs.Found(outcome, "odd-cut");
        }

        Assert.InRange(found, 25, long.MaxValue);
    }
}
