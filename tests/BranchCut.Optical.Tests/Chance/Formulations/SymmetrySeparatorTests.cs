namespace BranchCut.Optical.Tests;

public class SymmetrySeparatorTests
{
    [Theory]
    [InlineData("ring7", 28)]
    [InlineData("ring9", 36)]
    public void A_ring_has_its_rotations_and_reflections_in_both_directions(string name, int count) =>
        Assert.Equal(count, Symmetries.Find(InstanceReader.Read(name).Network, (_, _) => 1).Count);

    [Fact]
    public void Uneven_traffic_leaves_only_the_identity()
    {
        var symmetries = Symmetries.Find(InstanceReader.Read("ring7").Network, (source, target) => (10 * source) + target);
        Assert.Equal(Enumerable.Range(0, 14), Assert.Single(symmetries));
    }

    [Fact]
    public void Symmetric_problems_keep_their_optimum()
    {
        var cuts = 0L;
        for (var seed = 0; seed < 24; seed++)
        {
            // Traffic that depends on the distance round the ring only: sometimes the same both ways, and sometimes not.
            var random = new Random(seed);
            var nodes = 4 + (seed % 3);
            var ring = RandomNetworks.Ring(random, nodes, chords: 0);
            int[] values = [0, 1, .. Enumerable.Range(2, nodes - 2).Select(_ => random.Next(3))];
            var demands = Demands.AllPairs(ring).Select(d => d with { Value = values[(d.Target - d.Source + nodes) % nodes] }).ToList();
            var problem = new ChanceProblem(ring, demands, 0.01m, 0.05m * random.Next(1, 7));
            var exact = Runs.Exact(heuristics: false);
            var outcome = ChanceSolver.Solve(problem, exact with { Options = exact.Options with { Relaxators = [] } });
            var plain = Runs.Exact();
            var optimum = ChanceSolver.Solve(
                problem, plain with { Options = plain.Options with { Separators = ["cutset", "polymatroid"] } });
            Runs.AssertOptimal(optimum.Objective!.Value, outcome);
            Runs.AssertOptimal(optimum.Objective.Value, ChanceSolver.Solve(problem, exact));
            cuts += Runs.Found(outcome, "symmetry");
        }

        Assert.True(cuts > 0);
    }
}
