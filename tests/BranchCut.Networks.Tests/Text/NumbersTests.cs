namespace BranchCut.Networks.Tests;

public class NumbersTests
{
    private static readonly SourceLine Origin = new("f", 7);

    [Fact]
    public void Decimals_are_exactly_as_typed()
    {
        Assert.Equal(0.000001m, Numbers.Exact("1e-6", "value", Origin));
        Assert.Equal(1500m, Numbers.Exact("+1.50E+3", "value", Origin));
        Assert.Equal(0.1m, Numbers.Exact("0.1000000000000000000000000000000000", "value", Origin));
    }

    [Theory]
    [InlineData("1e-40", "is too")]
    [InlineData("1e40", "is too")]
    [InlineData("0.12345678901234567890123456789012", "is too")]
    [InlineData("NaN", "is not a number")]
    [InlineData("1,5", "is not a number")]
    public void What_a_decimal_cannot_hold_is_refused(string text, string cause) =>
        AssertRefused($"f:7: value \"{text}\" {cause}", () => Numbers.Exact(text, "value", Origin));
}
