namespace BranchCut.Cli.Tests;

public sealed class PlanningFlagsTests : IDisposable
{
    private readonly Square square = new();

    [Theory]
    [InlineData(Square.Chance, "", 4)]
    [InlineData(Square.Chance, "A,B,2,,", 2)]
    [InlineData(Square.Chance, "A,B,,,10\nC,D,,1,", 13)]
    [InlineData(Square.Conflict, "A,B,,0,", 600)]
    [InlineData(Square.Conflict, "A,B,1,,7", 207)]
    [InlineData(Square.Protect, "B,A,2,,\nB,C,,,3", 10)]
    public void The_objective_counts_what_is_bought_and_the_exported_model_agrees(string problem, string rows, double cost)
    {
        var links = Links(rows);
        Assert.Equal(cost, (double)square.Run($"solve {problem} --links {{}} --json", links).Json["objective"]!);

        var model = square.Files.PathOf("model.mps");
        Assert.Equal(0, square.Run($"export {problem} --links {{}} --output {{}}", links, model).ExitCode);
        Assert.Equal(cost, (double)Reply.To("solve mip {} --json", model).Json["objective"]!, 1e-6);
    }

    [Theory]
    [InlineData(Square.Chance, "--max-hops 1", "at most 1 hop")]
    [InlineData(Square.Conflict, "--max-length 199", "at most 199 km")]
    [InlineData(Square.Robust, "--max-hops 1", "at most 1 hop")]
    [InlineData(Square.Protect, "--max-length 250", "at most 250 km")]
    public void A_limit_that_leaves_no_path_or_no_backup_is_named(string problem, string limit, string cause)
    {
        var reply = square.Run($"solve {problem} {limit} --json");
        Assert.Equal("1 infeasible", $"{reply.ExitCode} {reply.Json["status"]}");
        Assert.Contains(cause, reply.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Square.Chance)]
    [InlineData(Square.Conflict)]
    [InlineData(Square.Protect)]
    [InlineData(Square.Robust)]
    public void A_saved_design_carries_its_traffic_and_starts_its_own_expansion(string problem)
    {
        var result = square.Files.PathOf("result.json");
        var saved = square.Files.PathOf("saved.csv");
        var links = Links("A,B,,9,");
        Assert.Equal(0, square.Run($"solve {problem} --links {{}} --output {{}} --save-links {{}}", links, result, saved).ExitCode);
        Assert.EndsWith(",9,", File.ReadAllLines(saved)[1], StringComparison.Ordinal);
        Assert.Equal(0, square.Run($"evaluate {problem} --links {{}}", saved).ExitCode);
        Assert.Equal(1, square.Run($"evaluate {problem} --growth 100 --links {{}}", saved).ExitCode);

        var grown = square.Run($"solve {problem} --growth 100 --links {{}} --start {{}} --heuristics none", saved, result);
        Assert.Contains("The start kept the routes of", grown.Error, StringComparison.Ordinal);
        Assert.Matches(@"capacity +[1-9]\d* installed, [1-9]\d* bought", grown.Out);
    }

    [Theory]
    [InlineData("A,C,1,,", "there is no link from \"A\" to \"C\"")]
    [InlineData("A,Z,1,,", "\"Z\"")]
    [InlineData("A,B,-1,,", "\"-1\"")]
    [InlineData("A,B,1.5,,", "\"1.5\"")]
    [InlineData("A,B,3,2,", "less than installed")]
    [InlineData("A,B,,,-4", "\"-4\"")]
    [InlineData("A,B,,,cheap", "\"cheap\"")]
    public void A_bad_row_is_named_with_its_line(string row, string cause) =>
        square.Run($"solve {Square.Chance} --links {{}}", Links(row)).AssertBadInput("links.csv:2", cause);

    [Theory]
    [InlineData("rwa ring7 --demands all-pairs --links x.csv", "--links \"x.csv\" has no meaning for rwa")]
    [InlineData("mip m.mps --max-hops 3", "--max-hops \"3\" has no meaning for mip")]
    [InlineData("loading n.txt --model D-B-M-N-C-A-N-N --max-length 3", "--max-length \"3\" has no meaning for loading")]
    [InlineData("protect ring7 --demands all-pairs --wavelengths 2 --max-hops 0", "--max-hops must be")]
    [InlineData("protect ring7 --demands all-pairs --wavelengths 2 --max-length far", "--max-length must be")]
    [InlineData("protect ring7 --demands all-pairs --wavelengths 2 --start absent.json", "absent.json: no such file")]
    [InlineData("protect ring7 --demands all-pairs --wavelengths 2 --with nothing", "--with names \"nothing\"")]
    public void An_option_without_meaning_is_refused_by_name(string arguments, string message) =>
        Reply.To($"solve {arguments}").AssertBadInput(message);

    [Fact]
    public void A_file_without_rows_gets_a_note() => Assert.Contains(
        "no link follows the header", square.Run($"solve {Square.Chance} --links {{}}", Links("")).Error, StringComparison.Ordinal);

    [Fact]
    public void Two_files_that_disagree_about_a_link_are_refused()
    {
        var links = Links("A,B,3,,");
        var installed = square.Files.Write("installed.csv", "source,target,fibers\nA,B,2\nB,C,2\n");
        var equipment = square.Files.Write("equipment.csv", "setting,value\nmax-fibers,2\n");
        square.Run($"solve {Square.Conflict} --links {{}} --installed {{}}", links, installed).AssertBadInput("--installed", "--links");
        square.Run($"solve {Square.Robust} --links {{}} --equipment {{}}", links, equipment).AssertBadInput("--equipment", "--links");
    }

    [Fact]
    public void A_result_of_another_problem_is_no_start_and_the_links_file_is_never_replaced()
    {
        var result = square.Files.PathOf("result.json");
        Assert.Equal(0, square.Run($"solve {Square.Chance} --output {{}}", result).ExitCode);
        square.Run($"solve {Square.Conflict} --start {{}}", result).AssertBadInput("no design of the problem \"conflict\"");
        square.Run($"solve {Square.Chance} --growth 100 --known-solution {{}}", result).AssertBadInput("no solution of this problem");

        var links = Links("A,B,3,,");
        square.Run($"solve {Square.Chance} --links {{}} --save-links {{}}", links, links).AssertBadInput("links.csv");
        Assert.Contains("A,B,3,,", File.ReadAllLines(links));
    }

    public void Dispose() => square.Dispose();

    private string Links(string rows) => square.Files.Write("links.csv", $"source,target,installed,max,cost\n{rows}\n");
}
