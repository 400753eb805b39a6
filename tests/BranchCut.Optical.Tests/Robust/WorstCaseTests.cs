namespace BranchCut.Optical.Tests;

public class WorstCaseTests
{
    public static TheoryData<int> Seeds => RandomNetworks.Seeds(40);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_solver_and_the_verifier_find_the_hose_lps_optimum(int seed)
    {
        var random = new Random(seed);
        var network = RandomNetworks.Ring(random, random.Next(3, 10), 0, () => 100);
        var demands = RandomNetworks.Demands(random, network, random.Next(2, 40), () => random.Next(1, 50) / 7m);
        var problem = new RobustProblem(network, demands, new HoseUncertainty());
        var bounds = ((HoseUncertainty)problem.Uncertainty).Bounds!;
        double[] shares = [.. demands.Select(_ => seed % 2 == 0 ? random.Next(4) / 3.0 : random.NextDouble())];
        var model = new Model();
        model.Minimize(100 * TinyRobust.WorstLoad(model, problem, [.. shares.Select(share => (LinearExpression)share)]));
        var optimum = new Solver(model).Solve(new SolverOptions { Threads = 1 }).Objective!.Value;

        var worstCase = (HoseWorstCase)new Provisioning(problem).CreateWorstCase();
        var traffic = new double[shares.Length];
        Assert.Equal(optimum, worstCase.Find(shares, traffic), 1e-6);
        Assert.Equal(optimum, traffic.Zip(shares, (amount, share) => amount * share).Sum(), 1e-6);
        Assert.All(HoseScaling.Totals(bounds.Count, demands, traffic).Index(), node => Assert.True(node.Item <= bounds[node.Index] + 1e-9));
        Assert.Equal(optimum, bounds.Sum(node => node.Value * worstCase.DualOf(node.Key)), 1e-6);
        Assert.All(
            demands.Zip(shares), d => Assert.True(worstCase.DualOf(d.First.Source) + worstCase.DualOf(d.First.Target) >= d.Second - 1e-9));
        Assert.Equal(optimum, HoseFlow.Heaviest(bounds, demands.Zip(shares, (demand, share) => new HoseFlow.Pair(demand, share))), 1e-6);
    }

    [Fact]
    public void Residual_capacity_is_valid_and_its_separation_exact()
    {
        var random = new Random(1);
        var found = 0;
        for (var round = 0; round < 3000; round++)
        {
            double[] sizes = [.. Enumerable.Range(0, 5).Select(_ => 1.5 * random.NextDouble())];
            double[] shares = [.. sizes.Select(_ => Math.Min(1, 1.3 * random.NextDouble()))];
            var count = sizes.Zip(shares, (a, x) => a * x).Sum() + (0.2 * random.NextDouble());
            var sets = Enumerable.Range(0, 32).Select(TinyChance.Members).ToList();
            double Violation(List<int> set) =>
                ((set.Sum(c => sizes[c]) % 1) * (Math.Ceiling(set.Sum(c => sizes[c])) - count)) - set.Sum(c => sizes[c] * (1 - shares[c]));
            var cut = ResidualCapacity.FindViolated(sizes, shares, 1, count);
            Assert.Equal(sets.Max(Violation) > 1e-6, cut is not null);
            for (var modules = 0; cut is not null && modules < 9; modules++)
            {
                // With this many modules, the set can carry at most that much, and at most all of itself.
                Assert.True(Math.Min(modules, cut.Weights.Sum()) - (cut.Residue * modules) <= cut.Limit + 1e-12);
                found++;
            }
        }

        Assert.True(found > 100);
    }
}
