namespace BranchCut.Tests;

public sealed class ModelTests
{
    private readonly Model model = new();
    private readonly Variable x;
    private readonly Variable y;

    public ModelTests()
    {
        x = model.AddBinary("x");
        y = model.AddContinuous("y");
    }

    [Fact]
    public void A_comparison_gathers_terms_on_the_left_and_constants_on_the_right()
    {
        Assert.Equal("-Infinity <= +1 x0 +1.5 x1 <= 6", ((2 * (y - 1)) + x <= (y / 2) + 4).ToString());
        Assert.Equal("3 <= -1 x0 <= Infinity", (-x >= 3).ToString());
        Assert.Equal("0 <= +1 x1 <= 0", (x + y == x).ToString());
        Assert.Equal("-1 <= +1 x0 <= 2", (x + 1).Between(0, 3).ToString());
    }

    [Fact]
    public void An_infinite_side_leaves_a_row_free()
    {
        Assert.Equal("-Infinity <= +1 x0 <= Infinity", (x <= double.PositiveInfinity).ToString());
        Assert.Equal("-Infinity <= +1 x0 <= Infinity", (x >= double.NegativeInfinity).ToString());
    }

    [Fact]
    public void A_long_sum_needs_no_deep_stack() => Assert.Equal(300_000, (Enumerable.Repeat(x, 300_000).Sum() <= 1).Coefficients[0]);

    [Fact]
    public void Numbers_that_mean_nothing_are_refused()
    {
        Assert.Throws<ArgumentException>(() => double.NaN * x <= 1);
        Assert.Throws<ArgumentException>(() => x <= double.NaN);
        Assert.Throws<ArgumentException>(() => x >= double.PositiveInfinity);
        Assert.Throws<ArgumentException>(() => model.AddInteger(lower: double.NaN));
        Assert.Throws<ArgumentException>(() => model.Minimize(x / 0));
        Assert.Throws<ArgumentException>(() => model.Minimize(x + double.NaN));
        Assert.Throws<ArgumentOutOfRangeException>(() => model.ObjectiveStep = 0);
    }

    [Fact]
    public void Variables_of_another_model_are_refused()
    {
        var other = new Model();
        other.AddBinary();
        Assert.Throws<ArgumentException>(() => other.Minimize(x));
        Assert.Throws<ArgumentException>(() => other.Add(y <= 1));
    }

    [Fact]
    public void A_choice_takes_distinct_binaries()
    {
        Assert.Throws<ArgumentException>(() => model.AddChoice([x, y]));
        Assert.Throws<ArgumentException>(() => model.AddChoice([x, x]));
        Assert.Equal("1 <= +1 x0 +1 x2 <= 1", model.AddChoice([x, model.AddBinary()]).Row.ToString());
    }
}
