using System.Collections.Concurrent;

namespace BranchCut.Tests;

public sealed class CheckpointTests : IDisposable
{
    private static readonly Model Knapsack = RandomModels.Knapsack(seed: 1, items: 22);
    private static readonly Lazy<Truth> Best = new(() => TruthOf(new Solver(Knapsack)));

    private readonly ScratchFolder folder = new();

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_search_in_legs_is_honest_after_each_and_proves_the_same(int threads)
    {
        var legs = 0;
        for (var seed = 0; seed < 24; seed++)
        {
            var model = RandomModels.Make(seed);
            var truth = TruthOf(new Solver(model));
            var options = (seed % 3 == 0 ? Exact : Bare) with { Threads = threads, NodeLimit = 4 };
            var sense = model.IsMaximization ? -1 : 1;
            var (result, saved) = Leg(new Solver(model), options);
            for (; result.StopReason == StopReason.NodeLimit && truth.Status != SolveStatus.Unbounded && saved.Nodes < 40; legs++)
            {
                AssertHonest(truth, model, result);
                var before = result.Bound;
                (result, saved) = Leg(new Solver(model), options with { Resume = saved });
                Assert.False(sense * (result.Bound - before) < -1e-9);
            }

            AssertProves(truth, model, new Solver(model).Solve(options with { Resume = saved, NodeLimit = null }));
        }

        Assert.InRange(legs, 10, int.MaxValue);
    }

    [Fact]
    public void Every_checkpoint_of_a_running_search_leads_to_the_optimum()
    {
        var taken = new ConcurrentQueue<Checkpoint>();
        var solver = new Solver(Knapsack);

        // Each thread waits in the middle of some nodes until a checkpoint has caught it there.
        var calls = 0;
        solver.Separators.Add("wait", () => new InlineSeparator(_ =>
        {
            var count = taken.Count;
            Assert.True(Interlocked.Increment(ref calls) > 12 || SpinWait.SpinUntil(() => taken.Count > count, TimeSpan.FromMinutes(1)));
        }));
        var often = TimeSpan.FromMilliseconds(1);
        solver.Solve(Bare with { Separators = ["wait"], Threads = 2, OnCheckpoint = taken.Enqueue, CheckpointInterval = often });

        var midway = taken.Where(saved => saved.OpenNodes > 0).DistinctBy(saved => saved.Nodes).Take(12).ToList();
        Assert.InRange(midway.Count, 2, 12);
        Assert.All(midway, saved => AssertProves(Best.Value, Knapsack, new Solver(Knapsack).Solve(Bare with { Resume = saved })));
    }

    [Fact]
    public void What_a_wide_gap_gave_up_is_not_taken_as_proved_under_a_narrow_one()
    {
        var missed = 0;
        for (var seed = 0; seed < 8; seed++)
        {
            var model = RandomModels.Knapsack(seed, items: 14);
            var truth = TruthOf(new Solver(model));
            var (loose, saved) = Leg(new Solver(model), Bare with { Gap = 0.3, NodeSelection = "depth-first" });
            missed += loose.Objective == truth.Optimum ? 0 : 1;
            var (brief, later) = Leg(new Solver(model), Bare with { Resume = saved, NodeLimit = 1 });
            AssertHonest(truth, model, brief);
            AssertProves(truth, model, new Solver(model).Solve(Bare with { Resume = later }));
        }

        Assert.InRange(missed, 1, 8);
    }

    [Fact]
    public void Branching_rows_stay_with_their_nodes()
    {
        Solver Create()
        {
            var solver = new Solver(Knapsack);
            var count = Knapsack.Variables.Sum();
            solver.BranchingRules.Add("count", () => new InlineRule(context =>
                Knapsack.Variables.Sum(item => context[item]) is var value && Math.Abs(value - Math.Round(value)) > 0.01
                    ? Branch.Around(count, value)
                    : null));
            return solver;
        }

        var options = Exact with { Heuristics = [] };
        var (_, saved) = Leg(Create(), options with { NodeLimit = 12 });
        Assert.Contains(saved.Search.Lps, lp => lp.Roles.Contains(RowRole.Branching));
        AssertProves(Best.Value, Knapsack, SolveInParts(Create, options, saved, parts: 3));
    }

    [Fact]
    public void Parts_that_have_priced_different_columns_are_merged()
    {
        var widened = 0;
        for (var seed = 0; seed < 10; seed++)
        {
            var random = new Random(seed);
            var orders = Enumerable.Range(0, 7).Select(_ => new CuttingStock.Order(random.Next(14, 45), random.Next(1, 9)));
            var stock = new CuttingStock(100, [.. orders]);
            var truth = TruthOf(stock.CreateSolver());
            Solver Create()
            {
                var solver = stock.CreateSolver();
                solver.Store<CuttingStock.Pattern>("pattern", Write, Read);
                return solver;
            }

            var (_, saved) = Leg(Create(), Bare with { NodeLimit = 3, NodeSelection = "best-bound" });
            var parts = saved.Split(3).Select(part => Leg(Create(), Bare with { Resume = part, NodeLimit = 3 }).Saved).ToList();
            var merged = Checkpoint.Merge(parts);
            widened += parts.TrueForAll(part => part.Search.Columns.Length < merged.Search.Columns.Length) ? 1 : 0;
            AssertProves(truth, stock.Model, Create().Solve(Exact with { Resume = merged }));
        }

        Assert.InRange(widened, 1, 10);

        static string Write(CuttingStock.Pattern? pattern) => pattern is null ? "" : $"{Write(pattern.Start)}{pattern.Last}";
        static CuttingStock.Pattern Read(string text) => new(text.Length > 1 ? Read(text[..^1]) : null, text[^1] - '0');
    }

    [Fact]
    public void A_part_claims_nothing_of_the_others_and_none_may_be_missing()
    {
        var parts = Leg(new Solver(Knapsack), Bare with { NodeLimit = 20 }).Saved.Split(4);
        var done = parts.Select(part => Leg(new Solver(Knapsack), Bare with { Resume = part })).ToList();
        Assert.All(done, part => AssertHonest(Best.Value, Knapsack, part.Result));
        Assert.Contains(done, part => part.Result.Objective != Best.Value.Optimum && part.Result.StopReason == StopReason.Finished);

        var whole = new Solver(Knapsack).Solve(Bare with { Resume = Checkpoint.Merge(done.Select(part => part.Saved)) });
        AssertProves(Best.Value, Knapsack, whole);
        Assert.Equal(0, whole.Statistics.Nodes);

        var others = Leg(new Solver(Knapsack), Bare with { NodeLimit = 20 }).Saved.Split(4);
        Assert.Throws<SolverInputException>(() => Checkpoint.Merge(parts.Skip(1)));
        Assert.Throws<SolverInputException>(() => Checkpoint.Merge([parts[1], .. parts.Skip(1)]));
        Assert.Throws<SolverInputException>(() => Checkpoint.Merge([others[0], .. parts.Skip(1)]));
        Assert.Throws<SolverInputException>(() => parts[0].Split(2));
    }

    [Fact]
    public void An_offered_solution_becomes_the_incumbent()
    {
        var solver = new Solver(Knapsack);
        solver.Offer(Checkpoint.Of(solver, new Solver(Knapsack).Solve(Exact).Solution!));
        Assert.Equal(Best.Value.Optimum, solver.Solve(Bare with { NodeLimit = 1 }).Objective);
    }

    [Fact]
    public void The_manuals_options_begin_a_search_and_go_on_with_it()
    {
        var path = folder.PathOf("search.checkpoint");
        SolverResult Solve(long? nodes)
        {
            var options = new SolverOptions
            {
                Resume = File.Exists(path) ? CheckpointFile.Load<Checkpoint>(path) : null,
                OnCheckpoint = checkpoint => CheckpointFile.Save(path, checkpoint),
            };
            return new Solver(Knapsack).Solve(options with { NodeLimit = nodes });
        }

        Assert.Equal(StopReason.NodeLimit, Solve(nodes: 2).StopReason);
        var result = Solve(nodes: null);
        AssertProves(Best.Value, Knapsack, result);
        Assert.Equal(2 + result.Statistics.Nodes, CheckpointFile.Load<Checkpoint>(path).Nodes);
    }

    [Fact]
    public void Another_model_is_refused()
    {
        Solver Lazy(Func<Solution, IEnumerable<Row>> check)
        {
            var solver = new Solver(Knapsack);
            solver.LazyConstraints.Add("mine", () => new InlineLazyConstraint(check));
            return solver;
        }

        var options = Exact with { Resume = Leg(Lazy(_ => []), Exact with { NodeLimit = 3 }).Saved };
        string Refusal(Solver solver) => Assert.Throws<SolverInputException>(() => solver.Solve(options)).Message;
        Assert.Contains("other variables", Refusal(new Solver(RandomModels.Knapsack(seed: 2, items: 22))), StringComparison.Ordinal);
        Assert.Contains("plug-ins", Refusal(new Solver(Knapsack)), StringComparison.Ordinal);
        Assert.Contains("not feasible", Refusal(Lazy(_ => [Knapsack.Variables.Sum() <= 0])), StringComparison.Ordinal);
    }

    [Fact]
    public void Keys_that_cannot_be_stored_are_refused_before_the_search()
    {
        var solver = new CuttingStock(10, [new(3, 4)]).CreateSolver();
        var refusal = Assert.Throws<SolverInputException>(() => solver.Solve(Exact with { OnCheckpoint = _ => { } }));
        Assert.Contains("Solver.Store", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_checkpoint_that_cannot_be_written_costs_no_result()
    {
        var path = folder.PathOf("absent/search.checkpoint");
        var result = new Solver(Knapsack).Solve(Exact with { OnCheckpoint = saved => CheckpointFile.Save(path, saved) });
        AssertProves(Best.Value, Knapsack, result);
        Assert.Contains(path, Assert.Single(result.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Any_damage_to_the_file_is_refused_by_name()
    {
        var path = folder.PathOf("search.checkpoint");
        CheckpointFile.Save(path, Leg(new Solver(Knapsack), Exact with { NodeLimit = 5 }).Saved);
        var intact = File.ReadAllBytes(path);
        var random = new Random(20);
        for (var trial = 0; trial < 400; trial++)
        {
            // Half of the damage goes to the two lines at the top.
            var place = random.Next(trial % 2 == 0 ? 110 : intact.Length);
            byte[] other = [(byte)(intact[place] ^ random.Next(1, 256))];
            File.WriteAllBytes(path, (trial / 2 % 4) switch
            {
                0 => intact[..place],
                1 => [.. intact[..place], .. other, .. intact[(place + 1)..]],
                2 => [.. intact[..place], .. other, .. intact[place..]],
                _ => [.. intact[..place], .. intact[(place + 1)..]],
            });
            var refusal = Assert.Throws<SolverInputException>(() => CheckpointFile.Load<Checkpoint>(path));
            Assert.Contains(path, refusal.Message, StringComparison.Ordinal);
        }
    }

    public void Dispose() => folder.Dispose();

    private static Truth TruthOf(Solver solver)
    {
        var result = solver.Solve(Exact);
        return new Truth(result.Status, result.Objective);
    }

    /// <summary>A search, and its last checkpoint as it comes back from a file.</summary>
    private (SolverResult Result, Checkpoint Saved) Leg(Solver solver, SolverOptions options)
    {
        var path = folder.PathOf("leg.checkpoint");
        var result = solver.Solve(options with { OnCheckpoint = saved => CheckpointFile.Save(path, saved) });
        return (result, CheckpointFile.Load<Checkpoint>(path));
    }

    private SolverResult SolveInParts(Func<Solver> create, SolverOptions options, Checkpoint whole, int parts)
    {
        while (whole.OpenNodes > 0)
        {
            var legs = whole.Split(parts).Select(part => Leg(create(), options with { Resume = part, NodeLimit = 25 }));
            whole = Checkpoint.Merge(legs.Select(leg => leg.Saved));
        }

        return create().Solve(options with { Resume = whole });
    }
}
