namespace BranchCut.Optical.Tests;

public class ChanceRelaxationTests
{
    /// <summary>
    /// The engine watches an optimum from enumeration, and fails the run if a bound, a fixing or a cut loses it. The search starts
    /// from a design with one wavelength more, which lets the relaxator fix all that it ever could.
    /// </summary>
    [Theory]
    [InlineData("equal", false)]
    [InlineData("equal", true)]
    [InlineData("unequal", false)]
    [InlineData("unequal", true)]
    [InlineData("sample", false)]
    [InlineData("sample", true)]
    public void No_bound_or_fixing_loses_the_optimum(string kind, bool hasUserRows)
    {
        var fixings = 0L;
        for (var seed = 0; seed < 60; seed++)
        {
            var problem = TinyChance.Problem(seed, equalLoads: kind == "equal");
            var sample = new SampleProblem(problem, Scenarios.Draw(problem, 40, seed), 0.025m * (seed % 5));
            var rows = hasUserRows ? UserRows.Draw(seed, problem.Network.ArcCount) : UserRows.None;
            var best = kind == "sample" ? TinyChance.Optimum(sample, rows) : TinyChance.Optimum(problem, rows);
            var formulation = new LevelFormulation(
                kind == "sample" ? new SampleDimensioning(sample) : ChanceSolver.DimensioningOf(problem), Reductions.Off);
            if (formulation.Flows.IsPriced || best.CostIfFeasible is null)
            {
                continue;
            }

            var solver = formulation.Solver;
            rows.On([.. formulation.Levels.Select(levels => levels.Wavelengths)]).ForEach(row => solver.Model.Add(row));
            solver.Separators.SetDefaults("cutset", "polymatroid");
            var known = Encode(formulation, best, rows);
            double[] start = [.. known];
            start[formulation.Levels.Where((_, arc) => rows.Ranges.All(range => range.Index != arc)).First().Wavelengths.Index]++;

            var linkModel = ChanceRelaxation.For(formulation)!.CreateModel(breaksSymmetry: false);
            solver.Relaxators.Add("cuts", () => new RandomPotentialCuts(linkModel), isDefault: seed % 3 == 0);

            // Naming the separators keeps the LP at every node.
            var separators = seed % 3 == 0 ? solver.Separators.Defaults : null;
            var result = solver.Solve(
                new SolverOptions { Threads = 1, Heuristics = [], Separators = separators, KnownSolution = known, Start = start });

            Assert.Null(result.Failure);
            Assert.Empty(result.Warnings);
            Assert.Equal(best.Cost, result.Objective);
            fixings += result.Statistics.Plugins.Single(plugin => plugin.Name == "links").Found;
        }

        Assert.InRange(fixings, 100, long.MaxValue);
    }

    [Fact]
    public void The_root_reaches_the_bound_of_each_arcs_convex_hull_without_an_lp()
    {
        var problem = ChanceSolverTests.AllPairs("nsfnet", 0.01m, 0.2m);
        var byLp = ChanceSolver.Solve(problem, new RunSettings { Options = new() { Threads = 1, NodeLimit = 1, Relaxators = [] } });
        var relaxed = ChanceSolver.Solve(problem, new RunSettings { Options = new() { Threads = 1, NodeLimit = 1 } });
        Assert.Equal(0, relaxed.Statistics.LpSolves);
        Assert.Equal(byLp.Statistics.RootBound!.Value, relaxed.Statistics.RootBound!.Value, 0.3);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Connections_that_are_too_many_for_a_table_are_weighed(int seed)
    {
        var random = new Random(seed);
        var network = RandomNetworks.Ring(random, 3, 0);
        var demands = RandomNetworks.Demands(random, network, 2, () => 12).ConvertAll(demand => demand with { Source = 0, Target = 1 });
        var problem = new ChanceProblem(network, [.. demands.Select((d, k) => d with { Load = 0.02m * (seed + (3 * k)) })], 0.05m);
        var optimum = (
            from first in Enumerable.Range(0, 13)
            from second in Enumerable.Range(0, 13)
            select Need(first, second) + (2 * Need(12 - first, 12 - second))).Min();

        Runs.AssertOptimal(optimum, ChanceSolver.Solve(problem, Runs.Exact()));

        IEnumerable<decimal> Loads(int demand, int count) => Enumerable.Repeat(problem.LoadOf(demand), count);
        int Need(int first, int second) => OnCount.Capacities([.. Loads(0, first), .. Loads(1, second)], problem.Alpha).Length - 1;
    }

    private static double[] Encode(LevelFormulation formulation, TinyChance.Best best, UserRows rows)
    {
        var commodities = formulation.Dimensioning.Commodities.SelectMany((commodity, c) => Enumerable.Repeat(c, commodity.Amount));
        var point = formulation.Encode(
            [.. commodities.Zip(best.Routes, (c, route) => new PathFlow(c, route, 1))], _ => throw new InvalidOperationException());
        foreach (var (arc, levels) in formulation.Levels.Index())
        {
            point[levels.Wavelengths.Index] = Math.Max(point[levels.Wavelengths.Index], rows.Least(arc));
        }

        return point;
    }

    private sealed class RandomPotentialCuts(LinkModel model) : IRelaxator
    {
        private readonly LinkRelaxation relaxation = new(model);

        public void Relax(RelaxationContext context)
        {
            foreach (var (arc, levels) in model.Levels.Index())
            {
                levels.ReadOpen(context, relaxation.OpenLevelsOf(arc));
            }

            float[] potentials = [.. Enumerable.Range(0, relaxation.MultiplierCount).Select(_ => context.Random.NextSingle())];
            PotentialCuts.GiveToLp(context, model, relaxation, potentials);
        }
    }
}
