namespace BranchCut.Optical.Tests;

public class ScenariosTests
{
    private static readonly Network Line = Network.Of("line", ("=A", "B, \"C\""), ("B, \"C\"", "D"));
    private static readonly ChanceProblem Problem = new(
        Line, [new Demand(0, 1, 2) { Load = 0.2m }, new Demand(2, 0, 1) { Load = 0.9m }], 0.01m);

    [Fact]
    public void A_saved_sample_reads_back_whatever_the_names()
    {
        using var folder = new ScratchFolder();
        var drawn = Scenarios.Draw(Problem, 50, seed: 3);
        drawn.Save(folder.PathOf("sample.csv"), Problem);
        Assert.Equal(drawn.Rows, Scenarios.Read(folder.PathOf("sample.csv"), Line, Problem.Demands).Rows);
    }

    [Fact]
    public void Draws_follow_the_loads_and_the_seed()
    {
        var drawn = Scenarios.Draw(Problem, 100_000, seed: 1);
        var observed = drawn.WithObservedLoads([.. Problem.Demands.Select(demand => demand with { Load = null })]);
        Assert.Equal(0.2, (double)observed[0].Load!, 0.005);
        Assert.Equal(0.9, (double)observed[1].Load!, 0.005);
        Assert.Equal(drawn.Rows[0][..100], Scenarios.Draw(Problem, 100, seed: 1).Rows[0]);
        Assert.NotEqual(drawn.Rows[0][..100], Scenarios.Draw(Problem, 100, seed: 2).Rows[0]);
    }

    [Fact]
    public void One_column_switches_all_of_a_demands_connections()
    {
        var scenarios = Read("A>B;B>A\r\n1;0\r\n0;1\r\n");
        Assert.Equal([[1, 0], [1, 0], [0, 1]], scenarios.Rows);
    }

    [Theory]
    [InlineData("A>B,B>A\n1,0\n0,2\n", ":3: the entry for \"B>A\" must be 0 or 1, not \"2\"")]
    [InlineData("A>B,B>A\n1,\n", ":2: the entry for \"B>A\" must be 0 or 1, not \"\"")]
    [InlineData("B>A,A>C\n1,0\n", ":1: there is no column for \"A>B\"; no demand is left for the column \"A>C\"")]
    [InlineData("A>B\n1\n", ":1: there is no column for \"B>A\"")]
    [InlineData("A>B,B>A\n", ":1: no scenario follows the header")]
    public void A_bad_file_gets_its_line_and_cause(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Read(text)).Message, StringComparison.Ordinal);

    private static Scenarios Read(string text)
    {
        using var folder = new ScratchFolder();
        return Scenarios.Read(folder.Write("sample.csv", text), Network.Of("link", ("A", "B")), [new Demand(0, 1, 2), new Demand(1, 0, 1)]);
    }
}
