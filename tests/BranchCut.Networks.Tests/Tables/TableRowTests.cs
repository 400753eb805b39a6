namespace BranchCut.Networks.Tests;

public class TableRowTests
{
    private readonly TableRow _row = ReadTable("a,b,c,d\n12.5 %,x,\n").Rows.Single();

    [Fact]
    public void A_percentage_is_a_fraction() => Assert.Equal(0.125m, _row.Number(0));

    [Fact]
    public void Empty_and_absent_cells_are_optional() =>
        Assert.All(new int?[] { 2, 3, null }, column => Assert.Null(_row.OptionalNumber(column)));

    [Fact]
    public void A_bad_cell_is_named_by_its_heading()
    {
        AssertRefused("t.csv:2: b \"x\" is not a number", () => _row.Number(1));
        AssertRefused("t.csv:2: no c in the row \"12.5 %,x,\"", () => _row.Text(2));
    }
}
