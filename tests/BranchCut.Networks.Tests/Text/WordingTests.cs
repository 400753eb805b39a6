namespace BranchCut.Networks.Tests;

public class WordingTests
{
    [Fact]
    public void A_quote_is_short_and_inert()
    {
        Assert.Equal("\"\\u001b[2J\"", Wording.Quote("\u001b[2J"));
        Assert.Equal($"\"{new string('x', 80)}...\"", Wording.Quote(new string('x', 500)));
    }

    [Fact]
    public void A_long_list_is_cut() => Assert.Equal("a, b and 2 more", Wording.Some(["a", "b", "c", "d"], 2));
}
