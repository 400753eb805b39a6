namespace BranchCut.Tests;

public sealed class LocalCutTests
{
    [Theory]
    [InlineData(1, "best-bound")]
    [InlineData(1, "depth-first")]
    [InlineData(2, "best-estimate-plunge")]
    public void A_local_cut_stays_in_its_subtree(int threads, string selector)
    {
        var kept = 0L;
        for (var seed = 0; seed < 15; seed++)
        {
            var model = RandomModels.Knapsack(seed, items: 14);
            var solver = new Solver(model);
            var separator = new Cardinality();
            solver.Separators.Add("cardinality", () => separator);
            var result = solver.Solve(
                Bare with { Separators = ["cardinality", "gomory", "mir"], Threads = threads, NodeSelection = selector });
            AssertProves(Truth.Of(model), model, result);
            kept += StatisticsOf(result, "cardinality").Kept;
        }

        Assert.True(kept > 10);
    }

    /// <summary>No more of the node's free items fit than of its lightest ones. It also checks where its earlier cuts turn up.</summary>
    private sealed class Cardinality : ISeparator
    {
        private readonly System.Collections.Concurrent.ConcurrentDictionary<Row, List<Variable>> packedAtBirth = new();

        public void Separate(SeparationContext context)
        {
            for (var i = 0; i < context.RowCount; i++)
            {
                if (packedAtBirth.TryGetValue(context.RowAt(i).Row, out var ancestors))
                {
                    Assert.All(ancestors, item => Assert.Equal(1, context.Lower[item.Index]));
                }
            }

            var packed = context.Variables.Where(item => context.Lower[item.Index] == 1).ToList();
            var free = context.Variables.Where(item => context.Lower[item.Index] < context.Upper[item.Index]).ToList();
            foreach (var row in context.Constraints.Select(constraint => constraint.Row))
            {
                var room = row.Upper - row.Activity(context.Lower);
                var fitting = free.Select(item => row.Coefficients[item.Index]).Order().TakeWhile(weight => (room -= weight) >= 0).Count();
                var cut = free.Sum() <= fitting;
                packedAtBirth[cut] = packed;
                context.AddLocal(cut);
            }
        }
    }
}
