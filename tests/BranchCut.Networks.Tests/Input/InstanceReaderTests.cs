using System.Globalization;
using System.Text.RegularExpressions;

namespace BranchCut.Networks.Tests;

/// <summary>Third-party files are checked against counts taken by patterns that share nothing with the readers.</summary>
public class InstanceReaderTests
{
    [Fact]
    public void Given_demands_replace_those_of_the_networks_file()
    {
        using var folder = new ScratchFolder();
        var file = folder.Write("chain.txt", Samples.Chain("txt", 1));
        Assert.Equal("N0>N1=2.5", InstanceReader.Read(file).Traffic());
        Assert.Equal("N0>N1=1 N1>N0=1", InstanceReader.Read(file, "all-pairs").Traffic());
    }

    [SkippableFact]
    public void SNDlib_networks_have_their_files_counts() =>
        Assert.All(Files("sndlib", "*.txt"), file =>
        {
            var instance = InstanceReader.Read(file);
            var text = File.ReadAllText(file);
            var links = Matches(Section(text, "LINKS"), @"^ +\S+ \( (\S+) (\S+) \)").Count;
            Assert.Equal(Matches(Section(text, "NODES"), @"^ +\S").Count, instance.Network.Nodes.Count);
            Assert.Equal(instance.Network.Name == "janos-us" ? links / 2 : links, instance.Network.Links.Count);
            var hasPixels = instance.Network.Name is "atlanta" or "newyork" or "ta1";
            Assert.All(instance.Network.Links, link => Assert.Equal(hasPixels, link.Length is null));
            AssertNativeDemands(text, instance);
        });

    [SkippableFact]
    public void SNDlib_matrices_have_their_files_demands()
    {
        var network = InstanceReader.Read(Repository.PublicFile("sndlib/germany50.txt")).Network;
        Assert.All(
            Files("sndlib/germany50-monthly", "*.txt"),
            file => AssertNativeDemands(File.ReadAllText(file), InstanceReader.ReadDemands(network, file)));
    }

    [SkippableTheory]
    [InlineData("sndlib", "*.xml", "txt")]
    [InlineData("topologies", "*.graphml", "gml")]
    public void XML_files_agree_with_their_twins(string folder, string pattern, string twinExtension) =>
        Assert.All(Files(folder, pattern), file =>
        {
            var instance = InstanceReader.Read(file);
            var twin = InstanceReader.Read(Path.ChangeExtension(file, twinExtension));
            Assert.Equal(Matches(File.ReadAllText(file), "<node ").Count, instance.Network.Nodes.Count);
            Assert.Equal(twin.Links().Split(' ').Order(), instance.Links().Split(' ').Order());
            Assert.Equal(twin.Traffic(), instance.Traffic());
        });

    [SkippableFact]
    public void GML_files_have_their_counts_less_self_loops() =>
        Assert.All(Files("topologies", "*.gml"), file =>
        {
            var network = InstanceReader.Read(file).Network;
            var text = File.ReadAllText(file);
            Assert.Equal(Matches(text, @"^ *node \[").Count, network.Nodes.Count);
            Assert.Equal(Matches(text, @"source (\d+)\s+target (?!\1\s)").Count, network.Links.Count);
        });

    [SkippableFact]
    public void Net2Plan_files_have_their_counts() =>
        Assert.All(Files("topologies", "*.n2p"), file =>
        {
            var instance = InstanceReader.Read(file);
            var text = File.ReadAllText(file);
            Assert.Equal(Matches(text, "<node ").Count, instance.Network.Nodes.Count);
            Assert.Equal(Matches(text, "<link ").Count, instance.Network.ArcCount);
            AssertDemands(Matches(text, @"(ingressNodeId=\S+ egressNodeId=\S+) offeredTraffic=""([^""]+)"), instance);
        });

    [SkippableFact]
    public void Min_RWA_files_have_their_counts()
    {
        var rows = File.ReadLines(Repository.PublicFile("minrwa/best-known.tsv")).Skip(1).Select(line => line.Split('\t')).ToList();
        Assert.Equal(Files("minrwa", "*.trf").Length, rows.Count);
        Assert.All(rows, row =>
        {
            var networkFile = Repository.PublicFile($"minrwa/{row[0]}");
            var demandFile = Repository.PublicFile($"minrwa/{row[1]}");
            var instance = InstanceReader.Read(networkFile, demandFile);
            var sizes = File.ReadLines(networkFile).First().Split(' ', '\t').Take(2).Select(Number);
            Assert.Equal([instance.Network.Nodes.Count, instance.Network.ArcCount], sizes);
            Assert.Equal(Number(row[2]), instance.Demands.Sum(demand => demand.Value));
            Assert.Equal(File.ReadLines(demandFile).Skip(1).Where(line => line.Length > 1).Distinct().Count(), instance.Demands.Count);
        });
    }

    private static void AssertNativeDemands(string text, Instance instance) =>
        AssertDemands(Matches(Section(text, "DEMANDS"), @"\( (\S+ \S+) \) \S+ (\S+)"), instance);

    // Each match has the pair as its first group and the value as its second.
    private static void AssertDemands(MatchCollection listed, Instance instance)
    {
        var sums = listed
            .Where(match => Number(match.Groups[2].Value) > 0)
            .GroupBy(match => match.Groups[1].Value, match => Number(match.Groups[2].Value));
        Assert.Equal(sums.Select(pair => pair.Sum()), instance.Demands.Select(demand => demand.Value));
    }

    private static string[] Files(string folder, string pattern)
    {
        var files = Directory.GetFiles(Repository.PublicFile(folder), pattern);
        Assert.NotEmpty(files);
        return files;
    }

    private static string Section(string text, string name) => Matches(text, $@"(?s)^{name} \((.*?)^\)")[0].Groups[1].Value;

    private static MatchCollection Matches(string text, string pattern) => Regex.Matches(text, pattern, RegexOptions.Multiline);

    private static decimal Number(string text) => decimal.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture);
}
