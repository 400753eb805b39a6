using BranchCut.Peers.Racing;

namespace BranchCut.Peers.Tests.Racing;

public sealed class SuiteTests
{
    private const string Heading = "case\targuments\tbest_known\tproved\n";

    [Fact]
    public void Patterns_choose_cases_once_and_in_the_order_of_the_suite()
    {
        var cases = Suite.Select(Suite.Read(Repository.File("bench/suite.tsv")), ["robust-us14-hose", "chance-ring*", "chance-ring7"]);

        Assert.Equal(["chance-ring7", "chance-ring9-low", "chance-ring9-mid", "robust-us14-hose"], cases.Select(entry => entry.Name));
        Assert.Equal([0, 0, 0, 1e-4], cases.Select(entry => entry.Gap));
        Assert.Equal(["chance", "ring7.csv"], cases[0].Arguments.Take(2));
        Assert.Equal(34, cases[0].BestKnown);
        Assert.True(cases[0].Proved);
    }

    [Theory]
    [InlineData("name,arguments\nx,y", "columns")]
    [InlineData(Heading + "a\trwa x.csv", "'a\trwa x.csv'")]
    [InlineData(Heading + "a\trwa x.csv\tmany\tno", "'many'")]
    [InlineData(Heading + "a\trwa x.csv\t\tno\na\trwa y.csv\t\tno", "two cases named 'a'")]
    public void A_bad_suite_gets_its_cause(string text, string expected)
    {
        using var folder = new ScratchFolder();

        Assert.Contains(expected, Assert.Throws<InvalidDataException>(() => Suite.Read(folder.Write("suite.tsv", text))).Message);
    }
}
