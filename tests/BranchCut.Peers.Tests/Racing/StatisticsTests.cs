using BranchCut.Peers.Racing;

namespace BranchCut.Peers.Tests.Racing;

public sealed class StatisticsTests
{
    [Fact]
    public void The_shifted_mean_of_1_and_7_is_the_root_of_2_times_8_less_1() =>
        Assert.Equal(3, Statistics.ShiftedGeometricMean([1, 7]), 1e-12);

    [Theory]
    [InlineData(200.0, 150.0, 0.25)]
    [InlineData(0.0, 0.0, 0.0)]
    [InlineData(0.0, -1.0, null)]
    [InlineData(null, 5.0, null)]
    public void The_gap_is_a_share_of_the_design(double? objective, double? bound, double? gap) =>
        Assert.Equal(gap, Statistics.Gap(objective, bound));
}
