using BranchCut.Experiments.Papers;

namespace BranchCut.Experiments.Tests;

public sealed class ClaimTests
{
    [Theory]
    [InlineData("", null, null, null)]
    [InlineData("yyy", true, true, true)]
    [InlineData("yy?", null, true, true)]
    [InlineData("yn?", false, null, true)]
    [InlineData("yynn", false, false, true)]
    [InlineData("nn?", false, false, null)]
    [InlineData("nn", false, false, false)]
    public void An_open_case_counts_only_where_it_could_change_the_outcome(string cases, bool? all, bool? most, bool? some)
    {
        var checks = cases.Select((outcome, i) => new Check($"case {i}", outcome == '?' ? null : outcome == 'y')).ToList();
        Assert.Equal(all, Claim.ForAll("", checks).Holds);
        Assert.Equal(most, Claim.ForMost("", checks).Holds);
        Assert.Equal(some, Claim.ForSome("", checks).Holds);
    }

    [Theory]
    [InlineData(6.0, 7.0, true)]
    [InlineData(6.0, null, true)]
    [InlineData(5.0, 7.0, null)]
    [InlineData(2.0, 4.0, null)]
    [InlineData(null, null, null)]
    [InlineData(null, 3.0, false)]
    [InlineData(3.0, 3.000000001, false)]
    public void A_bracket_is_above_another_only_if_all_its_values_are(double? low, double? high, bool? expected) =>
        Assert.Equal(expected, Bracket.Between(low, high).IsAbove(new Bracket(3, 5)));

    [Theory]
    [InlineData(5.0, 5.0, true, "equal")]
    [InlineData(5.0, 4.0, true, "better")]
    [InlineData(5.0, 6.0, true, "worse")]
    [InlineData(5.0, 5.0, false, "not comparable")]
    [InlineData(5.0, null, false, "no result")]
    [InlineData(null, 5.0, true, "")]
    public void A_verdict_needs_both_values_and_the_same_input(double? paper, double? ours, bool isComparable, string expected) =>
        Assert.Equal(expected, Verdicts.Of(paper, ours, isComparable).Text);
}
