namespace BranchCut.Tests;

/// <summary>Models in which one number dwarfs those that decide the answer.</summary>
public sealed class HardNumberTests
{
    private readonly Model model = new();

    [Theory]
    [InlineData(1e9, 1e-7)]
    [InlineData(1e12, 1e-4)]
    [InlineData(1e14, 1e-9)]
    public void An_unused_penalty_does_not_drown_small_costs(double penalty, double unit)
    {
        var a = model.AddContinuous();
        var b = model.AddContinuous();
        var shortage = model.AddContinuous();
        model.Add(a - b <= 1e6);
        model.Add((2 * b) - a <= 1e6);
        model.Add(a + shortage >= 5);
        model.Minimize((penalty * shortage) - (unit * ((3 * a) + (2 * b))));
        AssertOptimum(-13e6 * unit, unit);
    }

    [Theory]
    [InlineData(1e12, 1e-4)]
    [InlineData(1e9, 1e-7)]
    public void A_penalty_that_could_loosen_every_row_does_not_move_the_bound(double penalty, double unit)
    {
        var a = model.AddContinuous();
        var b = model.AddContinuous();
        var excess = model.AddContinuous();
        model.Add(a - b - excess <= 1e6);
        model.Add((2 * b) - a - excess <= 1e6);
        model.Minimize((penalty * excess) - (unit * ((3 * a) + (2 * b))));
        AssertOptimum(-13e6 * unit, unit);
    }

    [Theory]
    [InlineData(1e7, 0.1, 6.5)]
    [InlineData(1e11, 0.1, 6.5)]
    [InlineData(1e14, 0.1, 6.5)]
    [InlineData(1e11, 0.8, 6.2)]
    [InlineData(1e14, 0.8, 6.2)]
    public void A_big_m_earns_its_row_no_tolerance(double big, double reward, double optimum)
    {
        var x = model.AddContinuous();
        var z = model.AddBinary();
        model.Add(x >= 6.5);
        model.Add(x <= 7 + (big * z));
        model.Add(x >= 7 - (big * (1 - z)));
        model.Minimize(x - (reward * z));
        AssertOptimum(optimum);
    }

    [Theory]
    [InlineData(5e-10, 1e10)]
    [InlineData(5e-12, 1e12)]
    public void A_small_reduced_cost_counts_over_a_long_way(double gain, double way)
    {
        var x = model.AddContinuous();
        var y = model.AddContinuous();
        var w = model.AddContinuous();
        var z = model.AddInteger(null, 0, 5);
        model.Add(x - y + w >= 0);
        model.Add(x + y + (2 * w) + z <= 2 * way);
        model.Add(w + (2 * z) >= 1);
        model.Add((2 * x) - y + w + z >= 0);
        model.Minimize(x - ((1 + gain) * y) + w + (0.4 * z));
        var result = new Solver(model).Solve(Exact);
        Assert.Equal(-5, result.Objective!.Value, 1e-2);
        Assert.Equal(-5, result.Bound!.Value, 1e-2);
    }

    [Fact]
    public void A_cost_that_every_solution_pays_does_not_hide_small_ones()
    {
        var must = model.AddInteger(null, 1, 2);
        var x = model.AddBinary();
        var y = model.AddContinuous();
        model.Add(x + y >= 1);
        model.Minimize((1e9 * must) + (0.002 * x) + (0.001 * y));
        Assert.Equal(1e9 + 0.001, new Solver(model).Solve(Exact with { Start = [1, 1, 0] }).Objective!.Value, 1e-5);
    }

    [Fact]
    public void A_cut_from_a_row_of_huge_whole_coefficients_keeps_the_optimum()
    {
        RescaledColumn[] columns = [new(5, 4, 3, -5, false), new(3, 2, 2, -2, true), new(-3, 4, 1, 0, false), new(7, 3, 3, 0, true)];
        RescaledRow[] rows = [new([0, 0, 9, -4], 1, false, 8), new([-4, 2, -1, 1], 6, false, -4), new([-9, 0, 3, 5], 4, true, -3)];
        var rescaled = new RescaledModel(columns, rows, CostPower: 5, PenaltyPowers: []);
        var solver = rescaled.CreateSolver(isLazy: false);
        AssertProves(new Truth(SolveStatus.Optimal, rescaled.Optimum() * rescaled.CostFactor), solver.Model, solver.Solve(Exact));
    }

    private void AssertOptimum(double optimum, double unit = 1)
    {
        foreach (var options in new[] { Exact, Bare })
        {
            AssertProves(new Truth(SolveStatus.Optimal, optimum), model, new Solver(model).Solve(options), unit);
        }
    }
}
