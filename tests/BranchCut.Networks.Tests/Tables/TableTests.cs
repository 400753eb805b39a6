namespace BranchCut.Networks.Tests;

public class TableTests
{
    [Fact]
    public void Built_in_scenarios_are_a_table()
    {
        var table = Table.Read("ring7.scenarios100", header => header.All(cell => cell.Contains('>')));
        Assert.Equal(42, table.Header.Count);
        Assert.Equal(Enumerable.Range(2, 100), table.Rows.Select(row => row.Origin.Line));
    }

    [Fact]
    public void Columns_are_found_by_name()
    {
        var table = Table.Read("ring7.loads", "Load", "source");
        Assert.Equal(3, table.Column("missing", "LOAD"));
        Assert.Null(table.Column("missing"));
        AssertRefused("ring7.loads:1: no header with the columns node, bound", () => Table.Read("ring7.loads", "node", "bound"));
    }

    [Fact]
    public void Headings_may_repeat_until_one_is_asked_for()
    {
        var table = ReadTable("a,A (km)\n1,2\n");
        Assert.Equal(["a", "A (km)"], table.Header);
        AssertRefused("t.csv:1: both \"a\" and \"A (km)\"", () => table.Column("a"));
    }

    [Fact]
    public void Titles_empty_rows_comments_and_repeated_headers_are_no_rows()
    {
        var table = ReadTable("My \"title, here\n\na;b\n;\n# one; two\n1;2\na;b\n3\n");
        Assert.Equal(3, table.HeaderOrigin.Line);
        Assert.Equal([6, 8], table.Rows.Select(row => row.Origin.Line));
    }

    [Theory]
    [InlineData("a,b\n1,2,5\n", "t.csv:2: \"5\" in \"1,2,5\" is beyond the header's 2 columns")]
    [InlineData("a,b\n1,2\n3", "t.csv:3: the last row, \"3\", has 1 of 2 cells; is the file truncated?")]
    public void Rows_of_the_wrong_width_are_refused(string text, string message) =>
        AssertRefused(message, () => ReadTable(text).Rows.ToList());

    [Fact]
    public void Reading_flags_allocates_no_object_for_a_cell()
    {
        const int Cells = 182 * 1000;
        var line = string.Join(',', Enumerable.Repeat('1', 182)) + "\n";
        var table = ReadTable(line.Replace('1', 'a') + string.Concat(Enumerable.Repeat(line, 1000)));
        var before = GC.GetAllocatedBytesForCurrentThread();
        var sum = table.Rows.Sum(row => Enumerable.Range(0, 182).Sum(row.Number));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 12 * Cells);
        Assert.Equal(Cells, sum);
    }
}
