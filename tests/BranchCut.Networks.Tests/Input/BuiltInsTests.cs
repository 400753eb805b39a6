namespace BranchCut.Networks.Tests;

public class BuiltInsTests
{
    [Fact]
    public void Every_data_file_is_listed_and_credited()
    {
        var names = BuiltIns.Networks.Select(network => network.Name).Concat(BuiltIns.DemandSets).Concat(BuiltIns.ScenarioSets).ToList();
        var credits = File.ReadAllText(Repository.File("data/README.md"));
        Assert.Equal(Directory.GetFiles(Repository.File("data/networks")).Select(Path.GetFileNameWithoutExtension).Order(), names.Order());
        Assert.All(names, name => Assert.Contains($"`{name}`", credits));
    }

    [Fact]
    public void Each_network_has_its_listed_size_and_no_bridge() =>
        Assert.All(BuiltIns.Networks, listed =>
        {
            var network = InstanceReader.Read(listed.Name).Network;
            Assert.Equal(listed, listed with { Name = network.Name, Nodes = network.Nodes.Count, Links = network.Links.Count });
            Assert.Empty(Connectivity.Bridges(network));
        });

    [Fact]
    public void Each_demand_set_fits_its_network() =>
        Assert.All(BuiltIns.DemandSets, name => Assert.NotEmpty(InstanceReader.Read(name.Split('.')[0], name).Demands));

    [Fact]
    public void An_unknown_name_gets_the_nearest()
    {
        AssertRefused("\"nsfnt\"; the nearest is \"nsfnet\"", () => InstanceReader.Read("nsfnt"));
        AssertRefused("\"allpairs\"; the nearest is \"all-pairs\"", () => InstanceReader.Read("nsfnet", "allpairs"));
    }
}
