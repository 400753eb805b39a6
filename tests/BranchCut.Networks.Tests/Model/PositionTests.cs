namespace BranchCut.Networks.Tests;

public class PositionTests
{
    [Theory]
    [InlineData(0, 0, 0, 90, 10_007.5)]
    [InlineData(179.5, 0, -179.5, 0, 111.2)]
    [InlineData(0, 60, 180, 60, 6671.7)]
    public void Distance_is_along_the_great_circle(double x, double y, double otherX, double otherY, double km) =>
        Assert.Equal(km, new Position(x, y, true).DistanceTo(new Position(otherX, otherY, true)), 1);
}
