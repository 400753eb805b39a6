namespace BranchCut.Networks.Tests;

public class SndlibNativeFormatTests
{
    private const string Text = """
        ?SNDlib native format; type: network; version: 1.0
        META (
          origin = a 5" list :-) (sic
        )
        NODES (
          A ( 0.0 0.0 ) # a comment (
          B (1.0 0.0)
          C
        )
        LINKS (
          L1 ( A B ) 0.00 0.00 0.00 1.00 ( 155.00 156.00 )
          L2 ( B C ) 0.00 0.00 0.00 1.00 ( )
        )
        DEMANDS (
          D1 ( A C ) 1 2.50 UNLIMITED
          D2 ( C B ) 1 4 3
        )
        ADMISSIBLE_PATHS (
          D1 (
            P_0 ( L1
                  L2 )
          )
        )
        """;

    [Fact]
    public void Links_and_demands_are_read()
    {
        var instance = Read(Text, "net.txt");
        Assert.Equal("A-B:111.19 B-C", instance.Links());
        Assert.Equal("A>C=2.5 C>B=4", instance.Traffic());
        instance.AssertNoted("longitude and latitude");
    }

    [Fact]
    public void A_matrix_serves_as_demands_but_not_as_a_network()
    {
        const string Matrix = "NODES ( C A )\nLINKS (\n)\nDEMANDS (\nD ( C A ) 1 0.000004 UNLIMITED\n)";
        Assert.Equal("C>A=0.000004", ReadDemands(Matrix, "matrix.txt").Traffic());
        AssertRefused("give it to --demands", () => Read(Matrix, "matrix.txt"));
    }

    [Theory]
    [InlineData("( B C )", "( B Cx )", ":12: unknown node \"Cx\"; the nearest is \"C\"")]
    [InlineData("2.50", "2,50", ":15: value \"2,50\" is not a number")]
    [InlineData(" 3\n", "\n", ":17: expected the demand's longest path, but found \")\"")]
    [InlineData("  C\n", "  A\n", ":8: the node id \"A\" is used twice")]
    [InlineData("LINKS", "LINX", ":10: expected a section")]
    public void A_fault_is_given_with_its_line(string right, string wrong, string message) =>
        AssertRefused(message, () => Read(Text.Replace(right, wrong), "net.txt"));

    [Fact]
    public void A_path_without_a_name_is_refused() =>
        AssertRefused("net.txt:2: expected a path", () => Read("NODES ( )\nADMISSIBLE_PATHS ( D " + new string('(', 1000), "net.txt"));
}
