namespace BranchCut.Optical.Tests;

/// <summary>Rows of a user's that close, cap or force a link, against enumeration or a peer on a model of all paths.</summary>
public class UserRowsTests
{
    public static TheoryData<int> Seeds => RandomNetworks.Seeds(30);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Chance_finds_the_optimum_under_them(int seed)
    {
        var problem = TinyChance.Problem(seed, equalLoads: seed % 3 > 0);
        var rows = UserRows.Draw(seed, problem.Network.ArcCount, mostForced: 6);
        var optimum = TinyChance.Optimum(problem, rows).CostIfFeasible;
        var formulations = ChanceSolver.Formulations.Take(problem.CommonLoad is null ? 1 : int.MaxValue);
        foreach (var settings in formulations.SelectMany(name => rows.Settings(model => model.WavelengthsByArc, name)))
        {
            var outcome = ChanceSolver.Solve(problem, settings);
            Runs.AssertProved(optimum, outcome);
            AssertHonored(rows, outcome, outcome.Design?.Wavelengths);
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_sample_finds_the_optimum_under_them(int seed)
    {
        var problem = TinyChance.Problem(seed, equalLoads: false);
        var sample = new SampleProblem(problem, Scenarios.Draw(problem, 12, seed), gamma: seed % 3 * 0.1m);
        var rows = UserRows.Draw(seed, problem.Network.ArcCount, mostForced: 6);
        var optimum = TinyChance.Optimum(sample, rows).CostIfFeasible;
        var formulation = SampleSolver.Formulations[seed % SampleSolver.Formulations.Count];
        foreach (var settings in rows.Settings(model => model.WavelengthsByArc, formulation))
        {
            var outcome = SampleSolver.Solve(sample, settings);
            Runs.AssertProved(optimum, outcome);
            AssertHonored(rows, outcome, outcome.Design?.Sampled.Wavelengths);
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Robust_finds_the_optimum_under_them(int seed)
    {
        string[] kinds = ["none", "hose", "interval"];
        var problem = TinyRobust.Problem(seed, kinds[seed / 2 % 3]);
        var rows = UserRows.Draw(seed, problem.Network.Links.Count, mostForced: 5);
        var optimum = Runs.PeerOptimum(TinyRobust.PaperModel(problem, rows));
        foreach (var settings in rows.Settings(model => model.FibersByLink, seed % 4 == 3 ? "worst-case-rows" : null))
        {
            var outcome = RobustSolver.Solve(problem, settings);
            Runs.AssertProved(optimum, outcome, 1e-6);
            AssertHonored(rows, outcome, outcome.Design?.Fibers);
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Protection_finds_the_optimum_under_them(int seed)
    {
        var problem = TinyProtection.Problem(seed, hasConversion: seed % 2 == 0);
        var rows = UserRows.Draw(seed, problem.Network.ArcCount, mostForced: 8);
        var optimum = Runs.PeerOptimum(TinyProtection.AllPairsModel(problem, rows));
        foreach (var settings in rows.Settings(model => model.FibersByArc, ProtectionSolver.Formulations[seed % 3]))
        {
            var outcome = ProtectionSolver.Solve(problem, settings);
            Runs.AssertProved(optimum, outcome, 1e-9);
            AssertHonored(rows, outcome, outcome.Design?.Fibers);
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Rwa_finds_the_optimum_under_them(int seed)
    {
        var problem = TinyRwa.Problem(seed);
        var rows = UserRows.Draw(seed, problem.Network.ArcCount);
        var optimum = TinyRwa.Optimum(problem, rows);
        foreach (var settings in rows.Settings(model => model.LoadsByArc))
        {
            var outcome = RwaSolver.Solve(problem, settings);
            Runs.AssertProved(optimum, outcome);
            AssertHonored(rows, outcome, outcome.Design?.Loads(problem.Network));
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Conflict_finds_the_optimum_under_them(int seed)
    {
        var problem = TinyConflict.Problem(seed, (ConflictConstraints)(seed % 3));
        var rows = UserRows.Draw(seed, problem.Network.Links.Count, mostForced: 8);
        var optimum = Runs.PeerOptimum(TinyConflict.StageOne(problem, rows));
        foreach (var settings in rows.Settings(model => model.FibersByLink))
        {
            var outcome = ConflictSolver.Solve(problem, settings, new AssignmentSettings { Work = 10_000 });
            Runs.AssertProved(optimum, outcome, 1e-9);
            AssertHonored(rows, outcome, outcome.Design?.Design.Fibers);
        }
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(5, true)]
    [InlineData(13, false)]
    public void Closing_an_arc_of_a_ring_breaks_its_symmetry(int arc, bool isLazy)
    {
        var settings = new UserRows([new CapacityRange(arc, 0, 0)], isLazy).Settings(model => model.WavelengthsByArc).Last();
        Runs.AssertOptimal(34, ChanceSolver.Solve(ChanceSolverTests.AllPairs("ring7", 0.01m, 0.1m), settings));
    }

    [Fact]
    public void Exported_root_cuts_hold_no_symmetry_rows()
    {
        foreach (var arc in new[] { 0, 5 })
        {
            var solver = ChanceSolver.CreateSolver(ChanceSolverTests.AllPairs("ring7", 0.01m, 0.1m), "levels");
            Assert.NotEqual(0, RootCuts.AddTo(solver, new SolverOptions(), CancellationToken.None));
            solver.Model.Add(((NetworkModel)solver.Model.Meaning!).WavelengthsByArc[arc] == 0);
            Assert.Equal(34, solver.Solve().Objective);
        }
    }

    [Fact]
    public void A_heuristic_method_is_refused_by_name()
    {
        var rows = new UserRows([new CapacityRange(0, 0, 0)], AreLazy: false);
        Exception[] refusals =
        [
            Assert.Throws<InputException>(() => ChanceSolver.SolveByShortestPaths(
                TinyChance.Problem(1, equalLoads: true), rows.Settings(model => model.WavelengthsByArc).Last(), default)),
            Assert.Throws<InputException>(() =>
                new ProtectionStages(TinyProtection.Problem(1), rows.Settings(model => model.FibersByArc).Last(), default)
                    .SolveByRerouting()),
            Assert.Throws<InputException>(() =>
                RwaSolver.SolveBy(RwaMethod.LpMinMax, TinyRwa.Problem(1), rows.Settings(model => model.LoadsByArc).Last())),
        ];
        Assert.Equal(["shortest-path", "heuristic", "lp-min-max"], refusals.Select(refusal => refusal.Message.Split('"')[1]));
    }

    [Fact]
    public void A_cost_of_the_users_is_the_objective_and_the_design_keeps_its_own()
    {
        var problem = TinyChance.Problem(3, equalLoads: true);
        var optimum = TinyChance.Optimum(problem).Cost;
        var settings = Runs.Exact() with { Configure = solver => solver.Model.Minimize(0.3 * solver.Model.Objective) };
        var outcome = ChanceSolver.Solve(problem, settings);
        Runs.AssertOptimal(0.3 * optimum, outcome, 1e-9);
        Assert.Equal(optimum, outcome.DesignCost);
    }

    [Fact]
    public void An_invalid_cut_is_named_when_a_design_refutes_its_bound()
    {
        void Configure(Solver solver) => solver.Separators.Add("too-deep", () => new Always(solver.Model.Objective >= 40));
        var outcome = ChanceSolver.Solve(ChanceSolverTests.AllPairs("ring7", 0.01m, 0.1m), Runs.Exact(heuristics: false) with
        {
            Configure = Configure,
        });
        Assert.Contains("too-deep", outcome.Failure, StringComparison.Ordinal);
        Assert.NotEqual(SolveStatus.Optimal, outcome.Status);
    }

    private static void AssertHonored(UserRows rows, Outcome outcome, IReadOnlyList<int>? capacities)
    {
        if (capacities is not null)
        {
            Assert.True(rows.HoldFor(capacities));
            Assert.True(outcome.IsModelChanged);
            Assert.Equal([typeof(UserRows).Assembly.GetName().Name!], outcome.PluginAssemblies);
        }
    }

    private sealed class Always(Row row) : ISeparator
    {
        public void Separate(SeparationContext context) => context.Add(row);
    }
}
