namespace BranchCut.Tests;

public class RelaxatorTests
{
    private static readonly SolverOptions OneThread = new() { Threads = 1, Heuristics = [] };

    [Fact]
    public void The_manuals_relaxator_keeps_the_optimum_and_spares_most_lps()
    {
        long nodes = 0;
        long lps = 0;
        for (var seed = 0; seed < 15; seed++)
        {
            var cover = SetCover.Draw(seed);
            var best = new Solver(cover.Model).Solve(OneThread).Solution!;
            var solver = new Solver(cover.Model);
            solver.Relaxators.Add("prizes", () => new PrizeRelaxator(cover));

            var result = solver.Solve(OneThread with { KnownSolution = best.Values.ToArray() });

            Assert.Null(result.Failure);
            Assert.Equal(SolveStatus.Optimal, result.Status);
            Assert.Equal(best.Objective, result.Objective);
            Assert.Equal(best.Objective, solver.Solve(new SolverOptions { Threads = 2 }).Objective);
            nodes += result.Statistics.Plugins.Single(plugin => plugin.Kind == "relaxator").Calls;
            lps += result.Statistics.LpSolves;
        }

        Assert.InRange(lps, 1, nodes - 1);
    }

    [Fact]
    public void The_volume_method_approaches_the_lp_bound()
    {
        var cover = SetCover.Draw(3);
        var lpBound = new Solver(cover.Model).Solve(OneThread).Statistics.RootLpBound!.Value;
        var solver = new Solver(cover.Model);
        solver.Relaxators.Add("prizes", () => new PrizeRelaxator(cover));
        var result = solver.Solve(OneThread with { NodeLimit = 1 });
        Assert.Equal(0, result.Statistics.LpSolves);
        Assert.InRange(result.Statistics.RootBound!.Value, 0.9 * lpBound, lpBound);
    }

    [Theory]
    [InlineData("bound")]
    [InlineData("fixing")]
    [InlineData("cut")]
    public void A_wrong_claim_is_named_by_the_known_solution(string claim)
    {
        var cover = SetCover.Draw(1);
        var best = new Solver(cover.Model).Solve(OneThread).Solution!;
        var used = cover.Taken.First(set => best[set] == 1);
        Action<RelaxationContext> relax = claim switch
        {
            "bound" => context => context.RaiseBound(best.Objective + 1),
            "fixing" => context => context.Restrict(used, 0, 0),
            _ => context => context.AddCut(used <= 0),
        };
        var solver = new Solver(cover.Model);
        solver.Relaxators.Add("wrong", () => new InlineRelaxator(relax));

        var result = solver.Solve(OneThread with { KnownSolution = best.Values.ToArray() });

        Assert.Equal(StopReason.KnownSolutionLost, result.StopReason);
        Assert.Contains("the relaxator \"wrong\"", result.Failure, StringComparison.Ordinal);
    }

    [Fact]
    public void The_lp_takes_over_from_a_relaxator_that_proves_nothing()
    {
        var cover = SetCover.Draw(2);
        var solver = new Solver(cover.Model);
        solver.Relaxators.Add("idle", () => new InlineRelaxator(context => SuggestHalves(context, cover)));
        var result = solver.Solve(OneThread with { NodeLimit = 5000 });
        Assert.Equal(SolveStatus.Optimal, result.Status);
        Assert.Equal(new Solver(cover.Model).Solve().Objective, result.Objective);
    }

    [Fact]
    public void A_separator_of_the_users_keeps_the_lp_at_every_node()
    {
        var cover = SetCover.Draw(2);
        var solver = new Solver(cover.Model);
        var hasSkipped = false;
        solver.Relaxators.Add("idle", () => new InlineRelaxator(context => hasSkipped |= SuggestHalves(context, cover)));
        solver.Separators.Add("mine", () => new Idle());
        Assert.Equal(SolveStatus.Optimal, solver.Solve(OneThread).Status);
        Assert.False(hasSkipped);
    }

    [Fact]
    public void Rows_that_a_rule_branches_on_without_an_lp_reach_the_later_lps()
    {
        for (var seed = 0; seed < 10; seed++)
        {
            var cover = SetCover.Draw(seed);
            var best = new Solver(cover.Model).Solve(OneThread).Solution!;
            var rule = new CountOnce(cover);
            var solver = new Solver(cover.Model);
            solver.Relaxators.Add("prizes", () => new PrizeRelaxator(cover));
            solver.BranchingRules.Add("count", () => rule);
            solver.Separators.SetDefaults();

            var result = solver.Solve(OneThread with { KnownSolution = best.Values.ToArray() });

            Assert.Null(result.Failure);
            Assert.Equal(best.Objective, result.Objective);
            Assert.True(rule.HasSplitWithoutLp);
        }
    }

    private static bool SuggestHalves(RelaxationContext context, SetCover cover)
    {
        context.RaiseBound(0);
        context.Spend(1000);
        context.Suggest([.. cover.Taken.Select(_ => 0.5)]);
        return context.TrySkipLp();
    }

    private sealed class InlineRelaxator(Action<RelaxationContext> relax) : IRelaxator
    {
        public void Relax(RelaxationContext context) => relax(context);
    }

    private sealed class Idle : ISeparator
    {
        public void Separate(SeparationContext context) => context.Spend(1);
    }

    /// <summary>Splits the root on the number of sets. Below, no LP solution may lie between the two sides.</summary>
    private sealed class CountOnce(SetCover cover) : IBranchingRule
    {
        private double floor;

        public bool NeedsLp => false;

        public bool HasSplitWithoutLp { get; private set; }

        public IReadOnlyList<Branch>? Split(BranchingContext context)
        {
            var count = context.Value(cover.Taken.Sum());
            if (context.Depth > 0)
            {
                Assert.False(context.HasLp && count > floor + 1e-6 && count < floor + 1 - 1e-6);
                return null;
            }

            floor = Math.Floor(count);
            HasSplitWithoutLp = !context.HasLp;
            return Branch.Around(cover.Taken.Sum(), count);
        }
    }
}
