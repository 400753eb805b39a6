namespace BranchCut.Networks.Tests;

public class NetworkAssemblerTests
{
    private const string Text = """
        graph [ node [ id A lon 0 lat 0 ] node [ id B lon 1 lat 0 ] node [ id C ]
          edge [ source A target B dist 7 ] edge [ source A target B ] edge [ source B target C ] ]
        """;

    [Fact]
    public void Lengths_come_from_the_file_then_the_globe_then_the_default()
    {
        var instance = Read(Text, "g.gml", new ReadOptions { DefaultLength = 2.5 });
        Assert.Equal("A-B:7 A-B:111.19 B-C:2.5", instance.Links());
        instance.AssertNoted("took 2.5 km as the length of 1 link");
    }

    [Fact]
    public void One_position_off_the_globe_makes_all_a_drawings()
    {
        var instance = Read(Text.Replace("id C", "id C lon 20 lat 300"), "g.gml");
        Assert.Equal("A-B:7 A-B B-C", instance.Links());
        Assert.Equal(new Position(1, 0, IsGeographic: false), instance.Network.Nodes[1].Position);
    }

    [Fact]
    public void One_position_for_all_nodes_gives_no_lengths() =>
        Assert.Equal("A-B:7 A-B B-C", Read(Text.Replace("lon 1", "lon 0"), "g.gml").Links());

    [Fact]
    public void Positions_that_contradict_the_lengths_are_a_drawings()
    {
        var instance = Read(Samples.Chain("n2p", 1).Replace("name='N0' xCoord='1'", "name='N0' xCoord='60'"), "net.n2p");
        Assert.False(instance.Network.Nodes[0].Position!.IsGeographic);
    }

    [Fact]
    public void Names_that_differ_in_case_are_noted() => Read("source,target\nBonn,Ulm\nulm,Bonn\n").AssertNoted("\"Ulm\" and \"ulm\"");
}
