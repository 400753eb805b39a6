namespace BranchCut.Networks.Tests;

public class RowScannerTests
{
    [Fact]
    public void Quotes_hold_delimiters_quotes_and_line_ends()
    {
        var rows = ReadTable("a,b\n \"x,\"\"y\"\"\" ,\"1\n2\"\n5\" disk,\"\"\n").Rows;
        Assert.Equal(["2|x,\"y\"|1\n2", "4|5\" disk|"], rows.Select(row => $"{row.Origin.Line}|{row[0]}|{row[1]}"));
    }

    [Theory]
    [InlineData("a,b\n1,\"open\n2,3\n", "t.csv:2: the quote before \"open\" is never closed")]
    [InlineData("a,b\n\"x\"y,1\n", "t.csv:2: text follows the closing quote")]
    public void Broken_quotes_are_refused(string text, string message) => AssertRefused(message, () => ReadTable(text).Rows.ToList());

    [Fact]
    public void Columns_are_limited() =>
        AssertRefused("limit of 1000000 columns", () => ReadTable("a,b\n" + new string(',', Limits.Columns)).Rows.ToList());
}
