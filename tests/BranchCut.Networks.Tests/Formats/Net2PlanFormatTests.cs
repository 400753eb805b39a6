namespace BranchCut.Networks.Tests;

public class Net2PlanFormatTests
{
    [Fact]
    public void The_default_layer_is_read()
    {
        var text = Samples.Chain("n2p", 2).Replace("<layer>", "<layer name='IP'/><layer name='WDM' isDefaultLayer='true'>");
        var instance = Read(text, "net.n2p");
        Assert.Equal("N0-N1:5 N1-N2:5", instance.Links());
        Assert.Equal("N0>N1=2 N1>N2=2", instance.Traffic());
        instance.AssertNoted("read the layer \"WDM\" and ignored 1 other layer");
    }

    [Fact]
    public void The_first_version_refers_to_nodes_by_their_place()
    {
        var instance = Read(Samples.Chain("v1.n2p", 2), "net.n2p");
        Assert.Equal("N0-N1:5 N1-N2:5 N0>N1=2 N1>N2=2", $"{instance.Links()} {instance.Traffic()}");
        instance.AssertNoted("ignored 1 field of the links: \"linkCapacityInErlangs\"");
    }

    [Fact]
    public void Its_demands_meet_another_network_by_name_and_not_by_id() =>
        Assert.Equal("N0>N1=2", ReadDemands(Samples.Chain("n2p", 1), "d.n2p", network: "source,target\nN1,N0\n").Traffic());
}
