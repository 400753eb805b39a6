using BranchCut.Experiments.Documents;

namespace BranchCut.Experiments.Tests;

public sealed class CsvWriterTests
{
    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData(" +A1", "' +A1")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("\tA1", "' A1")]
    [InlineData("@SUM(A1,A2)", "\"'@SUM(A1,A2)\"")]
    [InlineData("a\"b\n=c", "\"a\"\"b =c\"")]
    [InlineData("-2.5", "-2.5")]
    public void No_text_becomes_a_formula_or_another_field(string text, string field) =>
        Assert.Equal($"{field}\n{field}\n", CsvWriter.Write(new Sheet("t", "T", [text], [[text]])));

    [Fact]
    public void Numbers_are_unrounded_and_their_percent_sign_moves_to_the_heading()
    {
        Cell[] row = [Cell.Of(-1234.5678), Cell.Percent(0.12345), new("≥ 1,200") { Value = 1200 }, Cell.Of(double.NaN)];

        Assert.Equal("a,b (%),c,d\n-1234.5678,12.345,≥ 1200,\n", CsvWriter.Write(new Sheet("t", "T", ["a", "b", "c", "d"], [row])));
    }
}
