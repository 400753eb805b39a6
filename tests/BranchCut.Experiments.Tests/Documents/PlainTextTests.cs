using BranchCut.Experiments.Documents;

namespace BranchCut.Experiments.Tests;

public sealed class PlainTextTests
{
    [Fact]
    public void Controls_and_direction_marks_are_replaced() => Assert.Equal("a b\uFFFD\uFFFDc", PlainText.Clean("a\nb\0\u202Ec"));

    [Theory]
    [InlineData("javascript:f()", "javascript%3Af%28%29")]
    [InlineData("//host/a", "host/a")]
    [InlineData(@"..\my runs\#1.json", "../my%20runs/%231.json")]
    public void A_link_is_always_a_relative_path(string path, string url) => Assert.Equal(url, PlainText.Url(path));
}
