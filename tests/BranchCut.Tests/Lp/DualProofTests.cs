namespace BranchCut.Tests;

public class DualProofTests
{
    [Theory]
    [InlineData(3.0000001, 15)]
    [InlineData(3.1, double.NegativeInfinity)]
    public void A_dual_that_is_slightly_too_high_for_a_priced_column_is_lowered(double dual, double bound)
    {
        var model = new Model();
        var served = model.AddOpen(LinearExpression.Zero == 5);
        var problem = new Problem(model, true);
        problem.AddColumn(new Column("only", 3, [new ColumnEntry(served, 1)]));
        var domain = new Domain(problem);
        var matrix = new LpMatrix(problem, domain);
        matrix.Synchronize();
        matrix.Rows[0].Dual = dual;

        Assert.Equal(bound, new DualProof(problem, domain).Bound(matrix.Rows, [5]), 1e-9);
    }
}
