namespace BranchCut.Networks.Tests;

public class DecimalMarksTests
{
    [Theory]
    [InlineData("a;b\n1,5;0", 1.5)]
    [InlineData("a;b\n1.5;0", 1.5)]
    [InlineData("a,b\n\"1,5\",0", 1.5)]
    [InlineData("a;b\n1,5E-3;0", 0.0015)]
    [InlineData("a;b\n1.234,5;0", 1234.5)]
    [InlineData("a,b\n\"1,234,567\",0", 1234567)]
    [InlineData("a;b\n1\u00A0234,5;0", 1234.5)]
    [InlineData("a\tb\n0,125\t0", 0.125)]
    [InlineData("a,b\n1.234,0", 1.234)]
    [InlineData("a;b\n1,234;0", 1.234)]
    [InlineData("a;b\n1.234;0\n0;2,5", 1234)]
    [InlineData("a;b\n1.234;0\n0;2.5", 1.234)]
    [InlineData("a,b\n\"1,234\",2.5", 1234)]
    public void A_number_follows_its_files_mark(string text, double expected) =>
        Assert.Equal((decimal)expected, ReadTable(text).Rows.First().Number(0));

    [Theory]
    [InlineData("a;b\n1.234;0", "\"1.234\" is ambiguous: write 1234 if the mark groups thousands, or 1.2340")]
    [InlineData("a,b\n\"1,234\",0", "\"1,234\" is ambiguous")]
    [InlineData("a\tsource\n1,234\t1.1", "\"1,234\" is ambiguous")]
    [InlineData("a;b\n1.2.3;0", "\"1.2.3\" is not a number")]
    [InlineData("a;b\n1 2;0", "\"1 2\" is not a number")]
    public void Nothing_is_guessed(string text, string message) => AssertRefused(message, () => ReadTable(text).Rows.First().Number(0));
}
