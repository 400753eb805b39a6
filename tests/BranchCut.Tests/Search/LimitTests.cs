namespace BranchCut.Tests;

public sealed class LimitTests
{
    private static readonly Model Knapsack = RandomModels.Knapsack(seed: 2, items: 16, dimensions: 4);
    private static readonly Truth Best = Truth.Of(Knapsack);

    [Theory]
    [InlineData(StopReason.TimeLimit)]
    [InlineData(StopReason.NodeLimit)]
    [InlineData(StopReason.WorkLimit)]
    [InlineData(StopReason.MemoryLimit)]
    [InlineData(StopReason.Cancelled)]
    public void A_limit_that_is_reached_at_once_keeps_the_start(StopReason reason)
    {
        var options = reason switch
        {
            StopReason.TimeLimit => Bare with { TimeLimit = TimeSpan.Zero },
            StopReason.NodeLimit => Bare with { NodeLimit = 0 },
            StopReason.WorkLimit => Bare with { WorkLimit = 0 },
            StopReason.MemoryLimit => Bare with { MemoryLimit = 1 },
            _ => Bare,
        };
        var token = new CancellationToken(canceled: reason == StopReason.Cancelled);
        var result = new Solver(Knapsack).Solve(options with { Start = new double[16], Threads = 2 }, token);
        AssertStopped(reason, result);
        Assert.Equal(SolveStatus.Feasible, result.Status);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Node_and_work_limits_and_cancellation_leave_a_valid_bound_anywhere(int threads)
    {
        var options = Bare with { Threads = threads };
        for (var nodes = 1; nodes < 40; nodes += 3)
        {
            var result = new Solver(Knapsack).Solve(options with { NodeLimit = nodes });
            AssertStopped(StopReason.NodeLimit, result);
            Assert.Equal(nodes, result.Statistics.Nodes);
            Assert.NotNull(result.Bound);
            AssertStopped(StopReason.WorkLimit, new Solver(Knapsack).Solve(options with { WorkLimit = 20 * nodes }));

            using var source = new CancellationTokenSource();
            var solver = new Solver(Knapsack);
            solver.Observers.Add("cancel", () => new InlineObserver(searchEvent =>
            {
                if (searchEvent.Progress.Nodes >= nodes)
                {
                    source.Cancel();
                }
            }));
            AssertStopped(StopReason.Cancelled, solver.Solve(options, source.Token));
        }
    }

    [Fact]
    public void A_time_limit_in_the_tree_leaves_a_valid_bound()
    {
        var solver = new Solver(Knapsack);
        solver.Separators.Add("slow", () =>
            new InlineSeparator(context => SpinWait.SpinUntil(() => context.Depth < 3 || context.IsStopping)));
        var result = solver.Solve(Bare with { Separators = ["slow"], TimeLimit = TimeSpan.FromSeconds(0.5) });
        AssertStopped(StopReason.TimeLimit, result);
    }

    [Theory]
    [InlineData(0.02)]
    [InlineData(0.1)]
    [InlineData(1)]
    public void A_gap_limit_leaves_a_valid_bound(double gap)
    {
        var open = 0;
        for (var seed = 0; seed < 20; seed++)
        {
            var model = RandomModels.Knapsack(seed, items: 12);
            var result = new Solver(model).Solve((seed % 2 == 0 ? Exact : Bare) with { Gap = gap, Branching = "reliability" });
            AssertProves(Truth.Of(model), model, result);
            Assert.InRange(result.Gap!.Value, 0, gap);
            Assert.Equal(result.Gap > 0 ? StopReason.GapLimit : StopReason.Finished, result.StopReason);
            open += result.Gap > 0 ? 1 : 0;
        }

        Assert.True(open > 0);
    }

    [Fact]
    public void The_same_seed_and_node_limit_give_the_same_tree()
    {
        static List<string> Trace()
        {
            var trace = new List<string>();
            var solver = new Solver(RandomModels.Knapsack(seed: 3, items: 50, dimensions: 6));
            solver.Observers.Add("trace", () =>
                new InlineObserver(e => trace.Add($"{e.Kind} {e.Finder} {e.Progress with { Seconds = 0 }}")));
            var statistics = solver.Solve(Exact with { NodeLimit = 500, Seed = 7 }).Statistics;
            return [.. trace, $"{statistics.Work} {statistics.LpIterations}"];
        }

        var first = Trace();
        Assert.True(first.Count > 500);
        Assert.Equal(first, Trace());
    }

    private static void AssertStopped(StopReason reason, SolverResult result)
    {
        Assert.Equal(reason, result.StopReason);
        AssertHonest(Best, Knapsack, result);
    }
}
