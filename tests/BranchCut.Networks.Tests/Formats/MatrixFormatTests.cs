namespace BranchCut.Networks.Tests;

public class MatrixFormatTests
{
    [Theory]
    [InlineData(",A,B,C\nA,0,1.5,0\nB,0,0,2\nC,3,0,0\n")]
    [InlineData("Traffic\n\nfrom/to;a;b;c;Remark\nA;-;1,5;;new\nB;;-;2\nC;3;;-\n")]
    [InlineData("C,B,A,\n0,1.5,0,A\n2,0,0,B\n0,0,3,C\n")]
    [InlineData("A,B,C\n0,1.5,0\n0,0,2\n3,0,0\n")]
    [InlineData("Traffic\n0\t1.5\t0\n0\t0\t2\n3\t0\t0\n")]
    [InlineData("   A  B    C\nA  0  1.5  0\nB  0  0    2\nC  3  0    0\n")]
    public void Each_layout_gives_the_same_demands(string text) => Assert.Equal("A>B=1.5 B>C=2 C>A=3", ReadDemands(text).Traffic());

    [Theory]
    [InlineData(",0,1,2\n0,0,1,2\n1,0,0,0\n2,5,0,0\n")]
    [InlineData("0,1,2\n0,1,2\n0,0,0\n5,0,0\n")]
    [InlineData("0,1,2\n0,0,0\n5,0,0\n")]
    public void Numbered_nodes_are_told_from_values(string text) =>
        Assert.Equal("0>1=1 0>2=2 2>0=5", ReadDemands(text, network: "source,target\n0,1\n1,2\n").Traffic());

    [Theory]
    [InlineData("N1,N10\nN10,N2", "N1>N2=5")]
    [InlineData("A,C\nC,B", "A>B=5")]
    [InlineData("Ulm,Bonn\nBonn,Kiel", "Ulm>Bonn=5")]
    public void A_bare_matrix_follows_the_nodes_numbers_or_letters(string links, string traffic) =>
        Assert.Equal(traffic, ReadDemands("0 5 0\n0 0 0\n0 0 0\n", network: $"source,target\n{links}\n").Traffic());

    [Fact]
    public void Nodes_may_have_the_names_of_headings() =>
        Assert.Equal("U>V=1 V>U=2", ReadDemands(",U,V\nU,0,1\nV,2,0\n", network: "source,target\nU,V\n").Traffic());

    [Theory]
    [InlineData(",A,B,Cc\nA,0,1,1\nB,1,0,1\nC,1,1,0\n", ":1: unknown node \"Cc\"")]
    [InlineData(",A,B,C\nAa,0,1,1\nB,1,0,1\nC,1,1,0\n", ":2: unknown node \"Aa\"")]
    [InlineData(",A,B,C\nA,0,1,1\nB,1,0,1\n", ":3: the square matrix has no row for \"C\"")]
    [InlineData(",A,B\nA,0,1\nA,1,0\n", ":3: the row \"A,1,0\" repeats a node")]
    [InlineData(",A,B,A\nA,0,1,1\n", ":1: the matrix has two columns for \"A\"")]
    [InlineData("0,1\n1,0\n", ":1: no header, and 2 columns of numbers are no matrix for 3 nodes")]
    [InlineData("sorce,target,value\nA,B,1\nB,C,2\n", ":1: no header with the columns source, target and value")]
    public void A_bad_matrix_is_refused(string text, string message) => AssertRefused(message, () => ReadDemands(text));
}
