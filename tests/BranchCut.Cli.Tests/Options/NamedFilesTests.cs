namespace BranchCut.Cli.Tests;

public sealed class NamedFilesTests : IDisposable
{
    private const string Rwa = "rwa @net.csv --demands @demands.csv";
    private const string Saa = "solve chance @net.csv --demands @demands.csv --load 0.5 --alpha 0.1 --method saa";
    private const string Robust = "solve robust @net.csv --uncertainty hose";
    private const string Network = "source,target,length\nA,B,100\nB,C,100\n";
    private const string Demands = "source,target,value\nA,C,1\n";

    private readonly ScratchFolder folder = new();

    public NamedFilesTests()
    {
        Directory.CreateDirectory(folder.PathOf("matrices/deep"));
        folder.Write("net.csv", Network);
        folder.Write("demands.csv", Demands);
        folder.Write("matrices/monday.csv", Demands);
        folder.Write("other.csv", "A>C\n1\n");
        folder.Write("model.mps", "ROWS\n N cost\nCOLUMNS\n x cost 1\nENDATA\n");
    }

    [Theory]
    [InlineData($"solve {Rwa} --output @demands.csv")]
    [InlineData($"solve {Rwa} --output @net.csv")]
    [InlineData($"solve {Rwa} --output @matrices/.././demands.csv")]
    [InlineData($"solve {Rwa} --output @demands.csv/.")]
    [InlineData($"{Saa} --save-scenarios @demands.csv")]
    [InlineData($"{Saa} --scenarios @other.csv --output @other.csv")]
    [InlineData($"{Robust} --demands @demands.csv --equipment @other.csv --output @other.csv")]
    [InlineData($"{Robust} --matrices @matrices --output @matrices/monday.csv")]
    [InlineData("solve conflict @net.csv --demands @demands.csv --wavelengths 1 --installed @other.csv --output @other.csv")]
    [InlineData("solve mip @model.mps --output @model.mps")]
    [InlineData("export mip @model.mps --output @model.mps")]
    public void An_output_never_replaces_an_input(string line) => AssertRefused(line);

    [SkippableTheory]
    [InlineData("demands.csv", $"solve {Rwa} --output @link")]
    [InlineData("demands.csv", "solve rwa @net.csv --demands @link --output @demands.csv")]
    [InlineData(".", $"solve {Rwa} --output @link/net.csv")]
    [InlineData("matrices/deep", $"solve {Rwa} --output @link/up")]
    public void A_link_is_seen_through(string target, string line)
    {
        Skip.If(OperatingSystem.IsWindows(), "On Windows a link needs a privilege.");
        File.CreateSymbolicLink(folder.PathOf("matrices/deep/up"), "../../net.csv");
        File.CreateSymbolicLink(folder.PathOf("link"), target);
        AssertRefused(line);
    }

    [Theory]
    [InlineData("result.html", "--output @result.html")]
    [InlineData("links.csv", "--output @page.html --figures @.")]
    public void A_report_keeps_its_result(string name, string options)
    {
        Assert.Equal(0, Run($"solve {Rwa} --output @{name}").ExitCode);
        AssertRefused($"report @{name} {options}");
    }

    [Fact]
    public void A_campaigns_table_never_replaces_the_input_of_a_run()
    {
        folder.Write("runs.csv", Demands);
        folder.Write("c.toml", "time-limit = 20\n[cases]\na = \"rwa net.csv --demands runs.csv\"\n[settings.x]");
        Run("bench @c.toml --output @. --collect").AssertBadInput("it would replace the input");
        Assert.Equal(Demands, File.ReadAllText(folder.PathOf("runs.csv")));
    }

    [Fact]
    public void A_slash_at_the_end_names_no_file()
    {
        Run($"solve {Rwa} --output @demands.csv/").AssertBadInput("it is a folder");
        Assert.Equal(Demands, File.ReadAllText(folder.PathOf("demands.csv")));
    }

    [Fact]
    public void Two_outputs_are_not_one_file()
    {
        Run($"{Saa} --save-scenarios @out --output @./out").AssertBadInput("--save-scenarios and --output both name");
        Assert.False(File.Exists(folder.PathOf("out")));
    }

    [Fact]
    public void A_file_that_is_no_input_is_replaced()
    {
        Assert.Equal(0, Run($"solve {Rwa} --output @other.csv").ExitCode);
        Assert.Equal(0, Run("verify @other.csv").ExitCode);
    }

    public void Dispose() => folder.Dispose();

    // An @ stands for the folder.
    private Reply Run(string line)
    {
        var words = line.Split(' ');
        return Reply.To(
            string.Join(' ', words.Select(word => word[0] == '@' ? "{}" : word)),
            [.. words.Where(word => word[0] == '@').Select(word => folder.PathOf(word[1..]))]);
    }

    private void AssertRefused(string line)
    {
        var options = new EnumerationOptions { RecurseSubdirectories = true, AttributesToSkip = FileAttributes.ReparsePoint };
        Dictionary<string, string> Contents() => Directory.GetFiles(folder.Root, "*", options).ToDictionary(path => path, File.ReadAllText);
        var before = Contents();
        Run(line).AssertBadInput("it would replace the input");
        Assert.Equal(before, Contents());
    }
}
