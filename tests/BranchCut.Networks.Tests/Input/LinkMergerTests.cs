namespace BranchCut.Networks.Tests;

public class LinkMergerTests
{
    [Theory]
    [InlineData("A,B,5|B,C,1|B,A,5", "A-B:5 B-C:1", "made 1 two-way link of 2")]
    [InlineData("A,B,|B,A,", "A-B", "made 1 two-way link")]
    [InlineData("A,B,5|A,B,5", "A-B:5 A-B:5", "kept apart 1 parallel link: \"A\"-\"B\"")]
    [InlineData("A,B,5|B,A,6", "A-B:5 B-A:6", "1 parallel link")]
    [InlineData("A,B,5|A,B,6|B,A,6|B,A,5", "A-B:5 A-B:6", "made 2 two-way links")]
    [InlineData("A,B,5|B,A,5|B,A,5", "A-B:5 B-A:5", "1 parallel link")]
    [InlineData("A,A,1|A,B,5", "A-B:5", "dropped 1 self-loop: \"A\"")]
    public void Opposite_links_merge_and_parallel_ones_do_not(string rows, string links, string note)
    {
        var instance = Read("source,target,length\n" + rows.Replace('|', '\n'));
        Assert.Equal(links, instance.Links());
        instance.AssertNoted(note);
    }
}
