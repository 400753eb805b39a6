namespace BranchCut.Tests;

public class SiftingTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_working_set_answers_as_the_whole_LP_does(int seed)
    {
        var random = new Random(seed);
        var model = Covering(random);
        var lp = new CountingSolver(new HighsSolver(() => false));
        using var worker = Start(model, lp);
        var statuses = new List<LpStatus>();
        for (var step = 0; step < 150; step++)
        {
            // The first steps change little, so that most rows and columns grow idle.
            var changes = Enumerable.Range(0, step < 30 ? 1 : random.Next(60)).Select(_ => random.Next(model.Variables.Count))
                .Distinct().Select(j => random.Next(4) == 0 ? new BoundChange(j, 1, 3) : new BoundChange(j, 0, 0)).ToList();
            changes.AddRange(step % 10 == 9 ? Starve(model.Constraints[random.Next(model.Constraints.Count)], changes, step / 10 % 2) : []);
            using var whole = Start(model, new HighsSolver(() => false));
            var expected = Solve(whole, changes, double.PositiveInfinity);
            var cutoff = step % 7 == 6 ? whole.Relaxation.Objective * (0.98 + (0.04 * random.NextDouble())) : double.PositiveInfinity;
            statuses.Add(Solve(worker, changes, cutoff));

            Assert.Equal(whole.Relaxation.Bound >= cutoff, worker.Relaxation.Bound >= cutoff);
            if (expected == LpStatus.Optimal && worker.Relaxation.Bound < cutoff)
            {
                Assert.Equal(whole.Relaxation.Bound, worker.Relaxation.Bound, 1e-5);
                Assert.All(model.Constraints, row => Assert.True(row.Row.Activity(worker.Relaxation.Values) > row.Row.Lower - 1e-6));
            }

            worker.Relaxation.Basis.Read();
            worker.Relaxation.Basis.Restore();
        }

        Assert.Contains(LpStatus.Infeasible, statuses);
        Assert.InRange(lp.DeletedRows, 50, int.MaxValue);
        Assert.InRange(lp.DeletedColumns, 50, int.MaxValue);
        Assert.Equal(0, lp.Restarts);
    }

    [Fact]
    public void The_tableau_of_a_working_set_is_that_of_the_whole()
    {
        var model = Covering(new Random(4));
        var lp = new CountingSolver(new HighsSolver(() => false));
        using var worker = Start(model, lp);
        while (lp.DeletedColumns == 0)
        {
            Solve(worker, [], double.PositiveInfinity);
            worker.Relaxation.Basis.Read();
            worker.Relaxation.Basis.Restore();
        }

        var inside = model.Variables.Where(x => worker.Relaxation.Values[x.Index] is > 1e-6 and < 3 - 1e-6).ToList();
        var weights = new double[model.Constraints.Count];
        Assert.True(worker.Relaxation.Basis.TryGetMultipliers(inside[^1].Index, weights));
        double Entry(Variable x) => model.Constraints.Sum(
            row => row.Row.Indices.IndexOf(x.Index) is >= 0 and var k ? weights[row.Index] * row.Row.Coefficients[k] : 0);
        Assert.All(inside, x => Assert.Equal(x.Equals(inside[^1]) ? 1 : 0, Entry(x), 1e-7));
    }

    private static Model Covering(Random random)
    {
        var model = new Model();
        Variable[] variables = [.. Enumerable.Range(0, 400).Select(_ => model.AddContinuous(null, 0, 3))];
        for (var i = 0; i < 250; i++)
        {
            model.Add(random.GetItems(variables, 12).Sum(x => (1 + random.NextDouble()) * x) >= 0.1 + Math.Pow(random.NextDouble(), 4));
        }

        model.Minimize(variables.Sum(x => Math.Exp(3 * random.NextDouble()) * x));
        return model;
    }

    // With one variable spared, which the solver may well lack, the LP is infeasible in the working set only.
    private static List<BoundChange> Starve(Constraint row, List<BoundChange> others, int spared) =>
        [.. row.Row.Indices.ToArray().Except(others.Select(change => change.Index)).Skip(spared).Select(j => new BoundChange(j, 0, 0))];

    private static Worker Start(Model model, ILpSolver lp) => new(
        new SharedSearch(new Solver(model) { LpFactory = _ => lp }, new Problem(model, false), new() { Threads = 1 }, default), 0);

    private static LpStatus Solve(Worker worker, List<BoundChange> changes, double cutoff)
    {
        worker.Domain.Backtrack(0);
        changes.ForEach(change => worker.Domain.Tighten(change));
        return worker.Relaxation.Solve(cutoff, int.MaxValue);
    }

    private sealed class CountingSolver(HighsSolver inner) : ForwardingLpSolver(inner)
    {
        public int DeletedRows { get; private set; }

        public int DeletedColumns { get; private set; }

        public int Restarts { get; private set; }

        public override void DeleteRows(ReadOnlySpan<int> ascendingRows)
        {
            DeletedRows += ascendingRows.Length;
            base.DeleteRows(ascendingRows);
        }

        public override void DeleteColumns(ReadOnlySpan<int> ascendingColumns)
        {
            DeletedColumns += ascendingColumns.Length;
            base.DeleteColumns(ascendingColumns);
        }

        public override LpStatus Solve(LpMethod method, double cutoff, int iterationLimit)
        {
            Restarts += method == LpMethod.Warm ? 0 : 1;
            return base.Solve(method, cutoff, iterationLimit);
        }
    }
}
