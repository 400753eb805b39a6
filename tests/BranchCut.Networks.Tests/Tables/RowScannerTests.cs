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

    [Theory]
    [InlineData("a,b", 1)]
    [InlineData("a,b\n", 2)]
    public void Columns_are_limited(string start, int line) => AssertRefused(
        $":{line}: more than the limit of 1000000 columns", () => ReadTable(start + new string(',', Limits.Columns)).Rows.ToList());

    [Fact]
    public void A_title_is_limited()
    {
        static string Titled(int lines) => string.Concat(Enumerable.Repeat("A title\n\n", lines)) + "source,target\nA,B\n";
        Assert.Single(Read(Titled(Limits.TitleLines)).Network.Links);
        AssertRefused("limit of 100 lines of title", () => Read(Titled(Limits.TitleLines + 1)));
    }
}
