namespace BranchCut.Networks.Tests;

public class EdgeListFormatTests
{
    [Theory]
    [InlineData("1 2 1.5\n2 3 20\n")]
    [InlineData("1,2,1.5\n\n2,3,20\n,,\n")]
    [InlineData("1;2;1,5\n2;3;20\n")]
    [InlineData("1 2 1,5\n2\t3 20,0\n")]
    [InlineData("My network\n% made by hand\n3 2\n1 2 1.5\n2 3 20\n# end\n")]
    [InlineData("2\n1\t2\t1.5\n2\t3\t20\n")]
    [InlineData("1 2 {'weight': 7, 'length': 1.5}\n2 3 {'length': 20}\n")]
    public void Each_way_of_saving_gives_the_same_network(string text) => Assert.Equal("1-2:1.5 2-3:20", Read(text, "net.txt").Links());

    [Theory]
    [InlineData("3 2\n0 1\n1 2\n", "0-1 1-2")]
    [InlineData("3 1\n0 1\n1 2\n", "3-1 0-1 1-2")]
    [InlineData("0 1 2\n1 2 5\n2 0 7\n", "0-1:2 1-2:5 2-0:7")]
    [InlineData("1,5,\n5,3,7\n", "1-5 5-3:7")]
    [InlineData("New York,Boston\nBoston,Albany\n", "New York-Boston Boston-Albany")]
    public void Links_are_told_from_counts_titles_and_matrices(string text, string links) => Assert.Equal(links, Read(text).Links());

    [Theory]
    [InlineData("3 3\n1 2 5\n2 3 5\n", ":1: the file begins by counting 3 and 3, but has 3 nodes and 2 links")]
    [InlineData("0 1 2 50\n1 2 3 60\n", ":1: no header, and the row \"0 1 2 50\" is not two nodes and perhaps a length")]
    [InlineData("this,that,capacity\nA,B,5\nB,C,5\n", ":1: no header with the columns source and target")]
    public void A_doubtful_list_is_refused(string text, string message) => AssertRefused(message, () => Read(text));
}
