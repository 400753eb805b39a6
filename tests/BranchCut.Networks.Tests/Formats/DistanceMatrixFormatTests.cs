namespace BranchCut.Networks.Tests;

public class DistanceMatrixFormatTests
{
    [Theory]
    [InlineData(",A,B,C\nA,0,1.5,0\nB,1.5,0,20\nC,0,20,0\n", "A-B:1.5 B-C:20")]
    [InlineData("Distances\n\nkm;A;B;C\nA;-;1,5;inf\nB;;-;20\nC;;;-\n", "A-B:1.5 B-C:20")]
    [InlineData("  A B C\nA 0 1.5 0\nB 1.5 0 20\nC 0 20 0\n", "A-B:1.5 B-C:20")]
    [InlineData("A,B,C\n0,1.5,0\n1.5,0,20\n0,20,0\n", "A-B:1.5 B-C:20")]
    [InlineData(",A,B,C,Remark\na,0,1.5,0,new\nb,1.5,0,20\nc,0,20,0\n", "A-B:1.5 B-C:20")]
    [InlineData("A,B,C,\n0,1.5,0,A\n1.5,0,20,B\n0,20,0,C\n", "A-B:1.5 B-C:20")]
    [InlineData("3\n0 1.5 0\n1.5 0 20\n0 20 0\n", "1-2:1.5 2-3:20")]
    [InlineData("0 1 0\n1 0 1\n0 1 0\n", "1-2 2-3")]
    public void Each_layout_gives_its_links(string text, string links) => Assert.Equal(links, Read(text).Links());

    [Theory]
    [InlineData(",A,B,C\nA,0,1,2\nB,1,0,2\n", ":3: the square matrix has no row for \"C\"")]
    [InlineData(",A,B\nA,0,1\nBb,1,0\n", ":3: unknown node \"Bb\"")]
    [InlineData(",A,B\nA,0,far\nB,1,0\n", ":2: cell 3 \"far\" is not a number")]
    public void A_bad_matrix_is_refused(string text, string message) => AssertRefused(message, () => Read(text));
}
