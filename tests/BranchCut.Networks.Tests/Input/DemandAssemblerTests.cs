namespace BranchCut.Networks.Tests;

public class DemandAssemblerTests
{
    [Theory]
    [InlineData("B,C,1|A,B,2|B,A,4|B,C,0.5", "B>C=1.5 A>B=2 B>A=4", "added 1 repeated demand")]
    [InlineData("A,B,1|A,B,1,2|A,B,1,3|A,B,1", "A>B=4+5", "added 3 repeated demands")]
    [InlineData("A,B,1,,0.1|A,B,1,,0.2|A,B,1,,0.10", "A>B=2@0.1 A>B=1@0.2", "added 1 repeated demand")]
    [InlineData("A,B,0|B,C,0,3|C,A,0,0", "B>C=0+3", "dropped 2 demands of value 0")]
    [InlineData("A,A,1|A,B,1", "A>B=1", "dropped 1 demand from a node to itself")]
    public void Repeats_add_up_and_empty_demands_go(string rows, string demands, string note)
    {
        var instance = Assemble(rows, new ReadOptions());
        Assert.Equal(demands, instance.Traffic());
        instance.AssertNoted(note);
    }

    [Fact]
    public void Reverses_are_added_after_the_files_demands() =>
        Assert.Equal("A>C=1 A>B=5 B>A=5 C>A=1", Assemble("A,C,1|A,B,2|B,A,3", new ReadOptions { Symmetric = true }).Traffic());

    [Fact]
    public void Sums_are_rounded_up_to_units_exactly() =>
        Assert.Equal("A>B=3 B>C=1+2", Assemble("A,B,0.15|A,B,0.15|B,C,1e-20,0.11", new ReadOptions { Unit = 0.1m }).Traffic());

    [Fact]
    public void Overflow_is_bad_input()
    {
        AssertRefused(":3: value", () => Assemble("A,B,7e28|A,B,7e28", new ReadOptions()));
        AssertRefused("too many units", () => Assemble("A,B,7e28", new ReadOptions { Unit = 0.001m }));
    }

    private static Instance Assemble(string rows, ReadOptions options) =>
        ReadDemands($"source,target,value,deviation,load\n{rows.Replace('|', '\n')}\n", options: options);
}
