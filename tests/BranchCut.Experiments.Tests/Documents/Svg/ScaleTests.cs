using BranchCut.Experiments.Documents;

namespace BranchCut.Experiments.Tests;

public sealed class ScaleTests
{
    [Theory]
    [InlineData(3, 97, false, "0 20 40 60 80 100")]
    [InlineData(249, 251, false, "249 250 251")]
    [InlineData(-0.15, 0.31, false, "−0.2 −0.1 0.0 0.1 0.2 0.3 0.4")]
    [InlineData(0, 0, false, "0 1")]
    [InlineData(0.02, 700, true, "0.01 0.1 1 10 100 1,000")]
    public void Ticks_are_round_and_enclose_the_values(double low, double high, bool isLogarithmic, string labels) => Assert.Equal(
        labels, string.Join(' ', Scale.For(new Axis("") { IsLogarithmic = isLogarithmic }, [low, high]).Ticks.Select(tick => tick.Label)));
}
