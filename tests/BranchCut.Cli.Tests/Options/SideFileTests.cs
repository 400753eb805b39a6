namespace BranchCut.Cli.Tests;

/// <summary>What the tool says about the parts of its input that the chosen problem does not use.</summary>
public sealed class SideFileTests : IDisposable
{
    private const string Robust = "robust --uncertainty none --equipment {}";

    private readonly ScratchFolder scratch = new();

    [Theory]
    [InlineData(Robust, "parameter,value,remark\nmax-fibers,9,new\n", "ignored 1 column: \"remark\"")]
    [InlineData(Robust, "setting,value,unit\nterminal-price,9,EUR\n", "did not convert from the unit \"EUR\"")]
    [InlineData("robust --uncertainty hose --hose-bounds {}", "site,limit,owner\nA,9,us\n", "ignored 1 column: \"owner\"")]
    [InlineData("conflict --wavelengths 4 --installed {}", "u v fibres\nA B 1\nB C 1\n", "took no fibers for 1 link")]
    [InlineData("conflict --wavelengths 4", "", "ignored the demands' column \"load\"")]
    [InlineData("chance --alpha 0.1", "", "ignored the demands' column \"deviation\"")]
    [InlineData("rwa", "", "--symmetric adds the reverse")]
    public void Unused_input_gets_a_note(string problem, string file, string note) =>
        Assert.Contains(note, Solve(problem, file).Error, StringComparison.Ordinal);

    [Fact]
    public void A_link_under_an_unknown_heading_does_not_limit_all_links() =>
        Solve(Robust, "setting,value,link\nmax-fibers,1,A-B\n").AssertBadInput("side.csv:2:", "names a link");

    [Fact]
    public void A_spacing_in_miles_is_converted() =>
        Assert.Equal(
            Objective(Robust, "setting,value\namplifier-spacing,80.4672\n"),
            Objective(Robust, "setting,value,unit\namplifier-spacing,50,miles\n"));

    [Fact]
    public void Scenario_columns_are_matched_by_name()
    {
        var saved = scratch.PathOf("saved.csv");
        Solve("chance --alpha 0.1 --method saa --scenarios {} --save-scenarios {}", "b -> c,A>B\n1,0\n", saved);
        Assert.Equal("A>B,B>C\n0,1\n", File.ReadAllText(saved));
    }

    public void Dispose() => scratch.Dispose();

    private double Objective(string problem, string file) => (double)Solve(problem, file).Json["objective"]!;

    private Reply Solve(string problem, string file, params string[] more) => Reply.To(
        $"solve {problem.Split(' ')[0]} {{}} --demands {{}} --threads 1 --json {string.Join(' ', problem.Split(' ').Skip(1))}",
        [
            scratch.Write("net.csv", "source,target,length\nA,B,300\nB,C,300\nC,A,300\n"),
            scratch.Write("demands.csv", "source,target,value,deviation,load\nA,B,1,1,0.5\nB,C,1,1,0.5\n"),
            scratch.Write("side.csv", file),
            .. more,
        ]);
}
