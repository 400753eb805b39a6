namespace BranchCut.Tests;

public sealed class BranchingTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Branching_on_sums_finds_the_optimum(int threads)
    {
        var splits = 0;
        for (var seed = 0; seed < 20; seed++)
        {
            var model = RandomModels.Knapsack(seed, items: 12);
            var solver = new Solver(model);
            solver.BranchingRules.Add("sums", () => new InlineRule(context =>
            {
                var sum = model.Variables.Where(_ => context.Random.Next(2) == 0).Sum();
                var value = context.Value(sum);
                var isFractional = Math.Abs(value - Math.Round(value)) > 0.01;
                Interlocked.Add(ref splits, isFractional ? 1 : 0);
                return isFractional ? Branch.Around(sum, value) : null;
            }));
            var options = (seed % 2 == 0 ? Exact : Bare) with { Branching = "sums", Threads = threads };
            AssertProves(Truth.Of(model), model, solver.Solve(options));
        }

        Assert.True(splits > 100);
    }

    [Fact]
    public void Only_the_fractional_variables_of_the_highest_priority_are_candidates()
    {
        var model = RandomModels.Knapsack(seed: 1, items: 14);
        foreach (var variable in model.Variables)
        {
            variable.Priority = variable.Index % 3;
        }

        var passedOver = 0;
        var solver = new Solver(model);
        solver.BranchingRules.Add("check", () => new InlineRule(context =>
        {
            var fractional = model.Variables.Where(x => context[x] is > 1e-6 and < 1 - 1e-6).ToList();
            var highest = fractional.Max(x => x.Priority);
            Assert.Equal(
                fractional.Where(x => x.Priority == highest).Select(x => x.Index), context.Candidates.Select(c => c.Variable.Index));
            passedOver += fractional.Count - context.Candidates.Count;
            return null;
        }));
        AssertProves(Truth.Of(model), model, solver.Solve(Bare with { Branching = "check" }));
        Assert.True(passedOver > 0);
    }

    [Fact]
    public void A_bound_that_is_no_number_prunes_nothing()
    {
        var model = RandomModels.Knapsack(seed: 1, items: 10);
        var solver = new Solver(model);
        solver.BranchingRules.Add("vague", () => new InlineRule(context =>
            [.. context.Candidates[0].Children(upFirst: true).Select(child => child.WithBound(double.NaN))]));
        AssertProves(Truth.Of(model), model, solver.Solve(Bare with { Branching = "vague" }));
    }
}
