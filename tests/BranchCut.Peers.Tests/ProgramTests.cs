namespace BranchCut.Peers.Tests;

public sealed class ProgramTests : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly StringWriter output = new();
    private readonly StringWriter errors = new();

    [Fact]
    public async Task Solve_prints_one_JSON_object()
    {
        Assert.Equal(0, await RunAsync("solve", "cp-sat", folder.Write("cover.mps", Mps.Cover), "--time-limit", "30"));
        Assert.Matches("""^{"status":"optimal","objective":8,"bound":8,"nodes":\d+,"seconds":[^,]+}\s*$""", output.ToString());
    }

    [Theory]
    [InlineData("solve other x.mps", "'other'")]
    [InlineData("solve highs absent.mps", "'absent.mps'")]
    [InlineData("solve highs x.mps --gap -1", "'-1'")]
    public async Task Bad_arguments_are_quoted(string arguments, string expected)
    {
        Assert.Equal(2, await RunAsync(arguments.Split(' ')));
        Assert.Contains(expected, errors.ToString());
    }

    public void Dispose()
    {
        folder.Dispose();
        output.Dispose();
        errors.Dispose();
    }

    private Task<int> RunAsync(params string[] arguments) => Program.RunAsync(arguments, output, errors);
}
