using BranchCut.Experiments.Campaigns;

namespace BranchCut.Experiments.Tests;

/// <summary>What users have stored must open in every later release. The files in format-1 are never written again.</summary>
public sealed class FormatOneTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    [Theory]
    [InlineData("chance")]
    [InlineData("saa")]
    [InlineData("robust")]
    [InlineData("protect")]
    [InlineData("rwa")]
    [InlineData("conflict")]
    [InlineData("mip")]
    public void A_result_is_verified_and_shown(string name)
    {
        Assert.Equal(0, Reply.To("verify {}", Stored($"{name}.json")).ExitCode);
        Assert.Equal(0, Reply.To("report {} --output {}", Stored($"{name}.json"), folder.PathOf("page.html")).ExitCode);
        Assert.Contains("optimal", File.ReadAllText(folder.PathOf("page.html")), StringComparison.Ordinal);
    }

    [Fact]
    public void A_campaign_is_compared_whole()
    {
        var comparison = Comparison.Of(new CampaignFolder(Stored("campaign")));
        Assert.Equal(["optimal", "feasible", "crashed"], comparison.Scores.Select(score => score.Trial.Record.Status));
        Assert.Equal(["ours", "outside", "crashing", "others"], comparison.Contests.Single().Contenders.Select(one => one.Name));
        Assert.Equal(2, comparison.Campaign.Known["rwa"].Objective);
        Assert.NotNull(comparison.Scores[0].PrimalIntegral);
        Assert.Equal(0, Reply.To("report {} --output {}", Stored("campaign"), folder.PathOf("page.html")).ExitCode);
    }

    public void Dispose() => folder.Dispose();

    private static string Stored(string name) => Repository.File($"tests/BranchCut.Experiments.Tests/Stored/format-1/{name}");
}
