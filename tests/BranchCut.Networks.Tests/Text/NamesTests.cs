namespace BranchCut.Networks.Tests;

public class NamesTests
{
    [Theory]
    [InlineData(" New\u00A0York ", "New York")]
    [InlineData("Ko\u0308ln\u200B", "Köln")]
    [InlineData("Timis\u0326oara", "Timișoara")]
    [InlineData("東京 🙂", "東京 🙂")]
    public void Invisible_differences_are_removed(string typed, string clean) => Assert.Equal(clean, Names.Clean(typed));

    [Theory]
    [InlineData("Hamburk", "Hamburg")]
    [InlineData("BONN", "Bonn")]
    [InlineData("London", "London#17")]
    public void The_nearest_name_is_offered(string typed, string nearest) =>
        Assert.Equal(
            $"unknown node \"{typed}\"; the nearest is \"{nearest}\"",
            Names.Unknown("node", typed, ["Bonn", "Lyon", "Hamburg", "London#17"]));
}
