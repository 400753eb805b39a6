namespace BranchCut.Tests;

public class CutPoolTests
{
    [Theory]
    [InlineData(6, new[] { 1.0, 2, 3, 4 })]
    [InlineData(5, new[] { 1.0, 2, 4 })]
    [InlineData(2, new[] { 1.0, 2 })]
    [InlineData(0, new[] { 1.0 })]
    public void A_full_pool_forgets_its_oldest_waiting_cuts(int capacity, double[] sidesLeft)
    {
        var model = new Model("pool");
        var sum = model.AddBinary("x") + model.AddBinary("y");
        var pool = new CutPool(new Problem(model, false).Variables, new WorkMeter(), capacity);
        var loaded = pool.Adopt(sum <= 1);
        loaded.IsLoaded = true;
        loaded.Age = 9;
        pool.Adopt(sum <= 2).Age = 1;
        pool.Adopt(sum <= 3).Age = 7;
        pool.Adopt(sum <= 4).Age = 3;

        pool.Scan([0, 0], [], maxAge: 100);
        Assert.Equal(sidesLeft, pool.Rows().Select(row => row.Upper));

        pool.Adopt(sum <= 3);
        Assert.Single(pool.Rows(), row => row.Upper == 3);
    }
}
