namespace BranchCut.Optical.Tests;

/// <summary>Each formulation, stopped, split and resumed, must prove what it proves in one go.</summary>
public sealed class RunCheckpointsTests : IDisposable
{
    // A longer run looks for faults that are rare.
    private static readonly int Seeds = int.TryParse(Environment.GetEnvironmentVariable("BRANCHCUT_SEEDS"), out var seeds) ? seeds : 2;

    private readonly ScratchFolder folder = new();

    [Fact]
    public void Chance() => Compare(ChanceSolver.Formulations, (seed, run) => ChanceSolver.Solve(TinyChance.Problem(seed, true), run));

    [Fact]
    public void Sample() => Compare(["levels", "scenario-rows", "tight-m"], (seed, run) => SampleSolver.Solve(SampleOf(seed, 1), run));

    [Fact]
    public void Robust() => Compare(
        ["dual-paths", "worst-case-rows", "model-2"],
        (seed, run) => RobustSolver.Solve(TinyRobust.Problem(seed, "hose"), run));

    [Fact]
    public void Protection() => Compare(
        ["route", "max-half"], (seed, run) => ProtectionSolver.Solve(TinyProtection.Problem(seed, hasConversion: seed % 2 == 0), run));

    [Fact]
    public void Rwa() => Compare(RwaSolver.Formulations, (seed, run) => RwaSolver.Solve(TinyRwa.Problem(seed), run));

    [Fact]
    public void Conflict() => Compare(
        ConflictSolver.Formulations, (seed, run) => ConflictSolver.Solve(TinyConflict.Problem(seed, ConflictConstraints.Subsets), run));

    [Fact]
    public void Capacity() => Compare(
        ["staged", "levels", "paths", "arc-flow"],
        (seed, run) => CapacitySolver.Solve(RandomLoading.Draw(seed, LinkSharing.Together, false, seed % 2 == 0, false, false), run));

    [Fact]
    public void Rows_of_a_user_on_priced_flows() => Compare(
        ["route"],
        (seed, run) => ProtectionSolver.Solve(TinyProtection.Problem(seed), new FlowRule(1).On(run, meaning => meaning.FibersByArc)));

    [Fact]
    public void What_no_model_shows_still_tells_two_instances_apart()
    {
        var file = folder.PathOf("run.checkpoint");
        var saving = Runs.Exact() with { CheckpointFile = file };
        var resuming = Runs.Exact() with { ResumeFile = file };
        void AssertRefused(string cause, Func<Outcome> solve) =>
            Assert.Contains(cause, Assert.Throws<InputException>(solve).Message, StringComparison.Ordinal);

        SampleSolver.Solve(SampleOf(0, draw: 1), saving);
        AssertRefused("scenarios", () => SampleSolver.Solve(SampleOf(0, draw: 2), resuming));
        AssertRefused("another instance", () => ChanceSolver.Solve(TinyChance.Problem(0, equalLoads: false), resuming));

        var problem = TinyProtection.Problem(0);
        RunSettings Under(double perUnit, RunSettings run) => new FlowRule(perUnit).On(run, meaning => meaning.FibersByArc);
        ProtectionSolver.Solve(problem, Under(1, saving));
        AssertRefused("other plug-ins", () => ProtectionSolver.Solve(problem, resuming));
        AssertRefused("another model", () => ProtectionSolver.Solve(problem, Under(2, resuming)));
    }

    [Fact]
    public void A_solution_reaches_the_other_parts_through_the_folder()
    {
        var problem = RandomLoading.Draw(1, LinkSharing.Together, false, true, false, false);
        var bare = Runs.Exact("paths", heuristics: false);
        bare = bare with { Options = bare.Options with { Separators = [], Relaxators = [] } };
        var whole = folder.PathOf("whole");
        var optimum = CapacitySolver.Solve(problem, Runs.Exact()).Objective;
        Assert.NotEqual(optimum, CapacitySolver.Solve(problem, bare with { CheckpointFile = whole, IsGrown = HasTwo }).Objective);

        // Each part runs twice, so that each has run after the one that holds the optimum.
        var parts = SaveParts(SavedRun.Load(whole));
        var sharing = bare with { SharedFolder = folder.Root };
        parts.ForEach(part => CapacitySolver.Solve(problem, sharing with { ResumeFile = part }));
        var brief = sharing with { Options = bare.Options with { NodeLimit = 1 } };
        var found = parts.ConvertAll(part => CapacitySolver.Solve(problem, brief with { ResumeFile = part }).Objective);
        Assert.All(found, objective => Assert.Equal(optimum!.Value, objective!.Value, 6));
    }

    [Fact]
    public void The_manuals_settings_find_a_finished_proof_again()
    {
        var path = folder.PathOf("run.checkpoint");
        var problem = TinyChance.Problem(0, equalLoads: true);
        Outcome Solve()
        {
            var settings = new RunSettings { CheckpointFile = path, ResumeFile = File.Exists(path) ? path : null };
            var outcome = ChanceSolver.Solve(problem, settings);
            return outcome;
        }

        var first = Solve();
        var second = Solve();
        Runs.AssertOptimal(first.Objective!.Value, second);
        Assert.Equal((0, first.Statistics.Nodes), (second.Statistics.Nodes, second.Earlier!.Nodes));
    }

    public void Dispose() => folder.Dispose();

    private static bool HasTwo(SearchProgress search) => search.OpenNodes >= 2;

    private static SampleProblem SampleOf(int seed, int draw)
    {
        var problem = TinyChance.Problem(seed, equalLoads: false);
        return new SampleProblem(problem, Scenarios.Draw(problem, 20, draw), 0.1m);
    }

    private void Compare(IEnumerable<string> formulations, Func<int, RunSettings, Outcome> solve)
    {
        for (var seed = 0; seed < Seeds; seed++)
        {
            var truth = solve(seed, Runs.Exact()).Objective;
            foreach (var name in formulations)
            {
                var own = seed;
                Runs.AssertProved(truth, Interrupt(Runs.Exact(name, heuristics: false), run => solve(own, run), truth), 1e-6);
            }
        }
    }

    private Outcome Interrupt(RunSettings settings, Func<RunSettings, Outcome> solve, double? truth)
    {
        var bound = double.NegativeInfinity;
        Outcome Leg(string file, long? nodes, Predicate<SearchProgress>? isGrown = null)
        {
            var options = settings.Options with { NodeLimit = nodes };
            var earlier = File.Exists(file) ? file : null;
            var outcome = solve(settings with { Options = options, CheckpointFile = file, ResumeFile = earlier, IsGrown = isGrown });
            Assert.Null(outcome.Failure);
            Assert.False(outcome.Bound > truth * (1 + 1e-6));
            Assert.False(outcome.Status == SolveStatus.Optimal && outcome.Objective > truth * (1 + 1e-6));
            Assert.False(outcome.Status == SolveStatus.Infeasible && truth is not null);
            Assert.False(outcome.Bound < bound);
            return outcome;
        }

        var whole = folder.PathOf("whole");
        File.Delete(whole);
        bound = Leg(whole, nodes: 1).Bound ?? bound;
        bound = Leg(whole, nodes: null, HasTwo).Bound ?? bound;
        if (SavedRun.Load(whole) is { AwaitsSplit: true } grown)
        {
            var parts = SaveParts(grown);
            parts.ForEach(part => Leg(part, nodes: 2));
            CheckpointFile.Save(whole, grown.Merge(parts.ConvertAll(SavedRun.Load)));
        }

        return Leg(whole, nodes: null);
    }

    private List<string> SaveParts(SavedRun whole) =>
    [
        .. whole.Split(2).Select((part, index) =>
        {
            CheckpointFile.Save(folder.PathOf($"part-{index}"), part);
            return folder.PathOf($"part-{index}");
        }),
    ];
}
