namespace BranchCut.Networks.Tests;

public class CsvFormatTests
{
    [Theory]
    [InlineData("source,target,length\nA,B,1.5\nB,C,20")]
    [InlineData("source;target;length\nA;B;1,5\nB;C;20\n")]
    [InlineData("source\ttarget\tlength\nA\tB\t1.5\nB\tC\t20\n")]
    [InlineData("\"source\",\"target\",\"length\"\n\"A\",\"B\",\"1,5\"\n\"B\",\"C\",\"20\"\n")]
    [InlineData(" Length (km) , Remark , TARGET , Source \n 1.5 , old , B , A \n\n,,,\n20 km,,C,B\n")]
    [InlineData("sep=;\nDemands (2024), by source\n;;;\n;From;To;Distance;\n;A;B;1,5;remark\n;B;C;20;\n")]
    [InlineData("Links from A to C\nsource  target length\nA  B 1.5\n  B \t C 20 \n")]
    [InlineData("# u v length\nA B 1.5\nB C 20\n")]
    [InlineData("A-End,Z-End,Fiber length (m)\nA,B,1500\nB,C,20000\n")]
    [InlineData("from,to,length,unit\nA,B,1500,m\nB,C,20,km\n")]
    [InlineData("from,to,length,capacity,unit\nA,B,1500 m,1,Gb/s\nB,C,20,1,Gb/s\n")]
    public void Each_way_of_saving_gives_the_same_network(string text) => Assert.Equal("A-B:1.5 B-C:20", Read(text).Links());

    [Theory]
    [InlineData("length (mi)", "A-B:160.93")]
    [InlineData("distanceInMiles", "A-B:160.93")]
    [InlineData("linkLengthInKm", "A-B:100")]
    [InlineData("wavelength", "A-B")]
    public void A_length_is_known_by_the_parts_of_its_heading(string heading, string links) =>
        Assert.Equal(links, Read($"source,target,{heading}\nA,B,100\n").Links());

    [Fact]
    public void Keys_keep_opposite_links_apart() => Assert.Equal("A-B B-A", Read("source,target,key\nA,B,0\nB,A,1\n").Links());

    [Fact]
    public void Ignored_columns_are_noted() => Read("source,target,lenght\nA,B,1\n").AssertNoted("ignored 1 column: \"lenght\"");

    [Theory]
    [InlineData("\nx,y\nB,C\nC,D\n", "net.csv:2: no header with the columns source and target; the file begins with \"x,y\"")]
    [InlineData("source,target\n", "net.csv: the file has no links")]
    [InlineData("source,target,length\nA,B,far\n", "net.csv:2: length \"far\" is not a number")]
    [InlineData("source,target,length\nA,B,-3\n", "net.csv:2: length \"-3\" is negative")]
    [InlineData("source,target,length (ms)\nA,B,3\n", "net.csv:1: the lengths in \"length (ms)\" must be in km")]
    public void A_bad_network_is_refused(string text, string message) => AssertRefused(message, () => Read(text));

    [Fact]
    public void Demands_know_their_lines_and_optional_columns()
    {
        var instance = ReadDemands("load,value,target,source,deviation\n1e-6,2,B,A,\n\n,1.5,A,C,3\n");
        Assert.Equal("A>B=2@0.000001 C>A=1.5+3", instance.Traffic());
        Assert.Equal([2, 4], instance.Demands.Select(demand => demand.Origin!.Line));
    }

    [Fact]
    public void A_load_may_be_headed_as_a_percentage() =>
        Assert.Equal("A>B=1@0.3 B>A=1@0.2", ReadDemands("source,target,value,Load (%)\nA,B,1,30\nB,A,1,20%\n").Traffic());

    [Theory]
    [InlineData("source,target,value\nA,B,1\nA,Cc,1\n", "demands.csv:3: unknown node \"Cc\"; the nearest is \"C\"")]
    [InlineData("source,target,length\nA,B,1\n", "demands.csv:1: no column \"value\"")]
    [InlineData("source,target,value\n", "the file has no demands")]
    [InlineData("source,target,value\nA,B,-1\n", ":2: value \"-1\" is negative")]
    [InlineData("source,target,value,deviation\nA,B,1,-2\n", ":2: deviation \"-2\" is negative")]
    [InlineData("source,target,value,load\nA,B,1,1.5\n", ":2: load \"1.5\" is not a probability")]
    public void Bad_demands_are_refused(string text, string message) => AssertRefused(message, () => ReadDemands(text));
}
