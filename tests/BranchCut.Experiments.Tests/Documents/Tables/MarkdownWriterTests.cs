using BranchCut.Experiments.Documents;

namespace BranchCut.Experiments.Tests;

public sealed class MarkdownWriterTests
{
    [Fact]
    public void Numbers_align_right_and_link_to_their_files()
    {
        var sheet = new Sheet("t", "Costs", ["Case", "Cost"], [["a", Cell.Of(1200) with { Link = "my runs/a.json" }]]) { Notes = ["So."] };

        Assert.Equal(
            "### Costs\n\n| Case | Cost |\n| --- | ---: |\n| a | [1,200](my%20runs/a.json) |\n\nSo.\n", MarkdownWriter.Write(sheet));
    }

    [Theory]
    [InlineData("[a](b) | *c* `d`", @"\[a\](b) \| \*c\* \`d\`")]
    [InlineData("<img src=x>&lt;\n# $x$", @"\<img src=x\>\&lt; \# \$x\$")]
    [InlineData(@"a\|b", @"a\\\|b")]
    [InlineData("http://www.example", @"http\://www\.example")]
    public void Hostile_names_stay_text(string name, string text) =>
        Assert.Equal($"### {text}\n\n| {text} |\n| --- |\n| {text} |\n", MarkdownWriter.Write(new Sheet("t", name, [name], [[name]])));
}
