namespace BranchCut.Cli.Tests;

public class PublicFileTests
{
    [SkippableTheory]
    [InlineData("sndlib/polska.txt", "")]
    [InlineData("sndlib/polska.xml", "")]
    [InlineData("topologies/Abilene.gml", "--demands all-pairs")]
    [InlineData("topologies/Abilene.graphml", "--demands all-pairs")]
    [InlineData("topologies/eon_N18_E66_withTraffic.n2p", "--unit 10")]
    [InlineData("minrwa/NSF.net", "--demands all-pairs")]
    public void A_file_of_each_format_is_solved(string file, string options)
    {
        var reply = Reply.To(
            $"solve conflict {{}} {options} --wavelengths 80 --node-limit 3 --assignment-work 0.1 --json", Repository.PublicFile(file));
        Assert.Equal(0, reply.ExitCode);
        Assert.True((double)reply.Json["bound"]! > 0);
    }

    [SkippableTheory]
    [InlineData("chance --load 0.2 --alpha 0.01")]
    [InlineData("robust --uncertainty hose --demand-scale 3000")]
    [InlineData("protect --wavelengths 4")]
    [InlineData("rwa")]
    [InlineData("conflict --wavelengths 4")]
    public void A_network_with_parallel_links_gives_a_verified_design(string problem)
    {
        var file = Repository.PublicFile("topologies/Interoute.gml");
        var network = Networks.InstanceReader.Read(file).Network;
        var bridges = Networks.Connectivity.Bridges(network);
        var doubled = network.Links.Where(link => !bridges.Contains(link.Index))
            .GroupBy(link =>
                $"\"{network.NameOf(Math.Min(link.Source, link.Target))}\",\"{network.NameOf(Math.Max(link.Source, link.Target))}\"")
            .Where(ends => ends.Count() > 1).Take(3).Select(ends => $"{ends.Key},5\n").ToList();
        Assert.NotEmpty(doubled);
        using var folder = new ScratchFolder();
        var demands = folder.Write("demands.csv", "source,target,value\n" + string.Concat(doubled));
        var result = folder.PathOf("result.json");
        Assert.Equal(0, Reply.To($"solve {problem} {{}} --demands {{}} --default-length 300 --node-limit 20 --output {{}}", file, demands,
            result).ExitCode);
        Assert.Equal(0, Reply.To("verify {}", result).ExitCode);
    }
}
