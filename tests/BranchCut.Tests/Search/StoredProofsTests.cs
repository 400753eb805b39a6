namespace BranchCut.Tests;

public class StoredProofsTests
{
    private const int Items = 9;

    [Fact]
    public void A_proof_from_one_part_bounds_and_narrows_every_other_correctly()
    {
        var narrowings = 0;
        for (var seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            using var worker = Start(Covering(random));
            var proofs = new StoredProofs(worker.Problem, worker.Domain);
            for (var node = 0; node < 12; node++)
            {
                EnterRandomPart(worker.Domain, random);
                var costs = CostsOfSolutions(worker);
                var threshold = costs.DefaultIfEmpty(0).Min() + random.Next(1, 4);
                var mark = worker.Domain.Mark;

                Assert.True(proofs.Apply(threshold) <= costs.DefaultIfEmpty(double.PositiveInfinity).Min() + 1e-9);
                Assert.Equal(costs.Count(cost => cost < threshold), CostsOfSolutions(worker).Count(cost => cost < threshold));

                narrowings += worker.Domain.Mark - mark;
                worker.Relaxation.Solve(double.PositiveInfinity, int.MaxValue);
                proofs.Add(worker.Relaxation);
            }
        }

        Assert.InRange(narrowings, 50, int.MaxValue);
    }

    [Fact]
    public void A_proof_that_rests_on_a_local_row_is_not_kept()
    {
        var model = Covering(new Random(1));
        using var worker = Start(model);
        var proofs = new StoredProofs(worker.Problem, worker.Domain);
        worker.Relaxation.Matrix.Add([new LpRow(model.Variables.Sum() >= Items - 1, RowRole.Branching)]);
        worker.Relaxation.Solve(double.PositiveInfinity, int.MaxValue);
        proofs.Add(worker.Relaxation);
        Assert.Equal(double.NegativeInfinity, proofs.Apply(threshold: 1000));
    }

    [Fact]
    public void A_cut_in_the_LP_fixes_variables_or_closes_the_node()
    {
        var model = new Model();
        Variable[] x = [model.AddBinary(), model.AddBinary(), model.AddBinary()];
        using var worker = Start(model);
        worker.Relaxation.Matrix.Add([new LpRow(x.Sum() >= 2, RowRole.GlobalCut)]);
        worker.Domain.Tighten(new BoundChange(0, 0, 0));
        Assert.True(worker.Propagator.PropagateCuts(worker.Relaxation.Rows));
        Assert.Equal([0, 1, 1], worker.Domain.Lower);

        worker.Relaxation.Matrix.Add([new LpRow(x[1] + x[2] <= 1, RowRole.LocalCut)]);
        Assert.False(worker.Propagator.PropagateCuts(worker.Relaxation.Rows));
    }

    private static Model Covering(Random random)
    {
        var model = new Model();
        Variable[] items = [.. Enumerable.Range(0, Items).Select(_ => model.AddBinary())];
        for (var row = 0; row < 3; row++)
        {
            model.Add(items.Sum(item => random.Next(1, 10) * item) >= 15);
        }

        model.Minimize(items.Sum(item => random.Next(1, 10) * item));
        return model;
    }

    private static Worker Start(Model model) =>
        new(new SharedSearch(new Solver(model), new Problem(model, false), new() { Threads = 1 }, default), 0);

    private static void EnterRandomPart(Domain domain, Random random)
    {
        domain.Backtrack(0);
        for (var fixing = 0; fixing < 3; fixing++)
        {
            var value = random.Next(2);
            domain.Tighten(new BoundChange(random.Next(Items), value, value));
        }
    }

    /// <summary>Of all solutions within the worker's bounds.</summary>
    private static List<double> CostsOfSolutions(Worker worker)
    {
        var domain = worker.Domain;
        return
        [
            .. from mask in Enumerable.Range(0, 1 << Items)
               let point = Enumerable.Range(0, Items).Select(j => (double)((mask >> j) & 1)).ToArray()
               where Enumerable.Range(0, Items).All(j => point[j] >= domain.Lower[j] && point[j] <= domain.Upper[j])
               where worker.Problem.Constraints.All(constraint => constraint.Row.Activity(point) >= constraint.Row.Lower)
               select point.Zip(domain.Costs, (value, cost) => value * cost).Sum(),
        ];
    }
}
