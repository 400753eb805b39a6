namespace BranchCut.Optical.Tests;

public class RwaTrafficTests
{
    private static readonly Network Ring = RandomNetworks.Ring(new Random(0), 5, 0);

    [Theory]
    [InlineData(0.5, 10)]
    [InlineData(0.125, 3)]
    [InlineData(2, 40)]
    public void TheLoadCountsLightpathsForEachOrderedPair(double load, int lightpaths)
    {
        var demands = RwaTraffic.Draw(Ring, load, seed: 1);
        Assert.Equal(lightpaths, demands.Sum(demand => demand.Value));
        Assert.All(demands, demand => Assert.True(demand.Value > 0 && demand.Source != demand.Target));
        Assert.Equal(demands.Count, demands.DistinctBy(demand => (demand.Source, demand.Target)).Count());
    }

    [Fact]
    public void TheSeedDecidesTheDraw()
    {
        Assert.Equal(RwaTraffic.Draw(Ring, 1, seed: 3), RwaTraffic.Draw(Ring, 1, seed: 3));
        Assert.NotEqual(RwaTraffic.Draw(Ring, 1, seed: 3), RwaTraffic.Draw(Ring, 1, seed: 4));
    }

    // A pair's count has a standard deviation of about 31.
    [Fact]
    public void AllPairsAreEquallyLikely()
    {
        var demands = RwaTraffic.Draw(Ring, 1000, seed: 1);
        Assert.Equal(20, demands.Count);
        Assert.All(demands, demand => Assert.InRange(demand.Value, 870, 1130));
    }

    [Theory]
    [InlineData(0.01)]
    [InlineData(1e9)]
    [InlineData(double.NaN)]
    public void ALoadOutOfRangeIsRefused(double load) => Assert.Throws<InputException>(() => RwaTraffic.Draw(Ring, load, seed: 1));
}
