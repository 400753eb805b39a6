using BranchCut.Experiments.Campaigns;

namespace BranchCut.Experiments.Tests;

public sealed class CampaignFileTests
{
    private const string Start = "time-limit = 5\n[cases]\na = \"rwa dt14\"\n";

    [Fact]
    public void Cases_times_settings_times_seeds_are_planned()
    {
        using var bench = new Bench("""
            time-limit = 5  # seconds
            memory-limit = 1000
            seeds = [7, 8]
            [cases]
            a = "rwa 'my net.csv'"
            b = { solve = "rwa dt14", time-limit = 9, gap = 0.5, best-known = 3, proved = true }
            [settings.default]
            [settings."my cuts"]
            plugin = "Mine.dll"
            options = "--separators mine"
            cases = "b*"
            threads = 2
            """);
        var campaign = CampaignFile.Read(bench.File, new Selection());

        Assert.Equal(
            ["a default 7", "b default 7", "b my cuts 7", "a default 8", "b default 8", "b my cuts 8"],
            campaign.Runs.Select(run => $"{run.Case} {run.Setting} {run.Seed}"));
        Assert.Equal("my net.csv", campaign.Runs[0].Arguments[2]);
        Assert.Equal(
            "solve rwa dt14 --separators mine --plugin Mine.dll --gap 0.5 --memory-limit 900 --time-limit 9 --threads 2 --seed 7 --json",
            string.Join(' ', campaign.Runs[2].Arguments));
        Assert.Equal(new KnownValue(3, 3), campaign.Known["b"]);

        var part = CampaignFile.Read(bench.File, new Selection { Cases = ["b"], Settings = ["my*"], Seconds = 1 });
        Assert.Equal([1, 1], part.Runs.Select(run => run.Limits.Seconds));
    }

    [Fact]
    public void Lists_of_values_give_every_combination_and_a_cases_own_list_comes_before_the_files()
    {
        using var bench = new Bench("""
            time-limit = 5
            wavelengths = [4, 8]
            seed = [3]
            [cases]
            a = "rwa dt14"
            b = { solve = "rwa dt14", wavelengths = [2], path-choice = ["hops", "length"] }
            [settings.default]
            [settings.some]
            cases = "a"
            """);
        var runs = CampaignFile.Read(bench.File, new Selection()).Runs;

        Assert.Equal(
            ["a wavelengths=4", "a wavelengths=8", "b wavelengths=2 path-choice=hops", "b wavelengths=2 path-choice=length"],
            runs.Select(run => run.Case).Distinct());
        Assert.Equal(2, runs.Count(run => run.Setting == "some"));
        Assert.Equal("rwa dt14 --wavelengths 2 --path-choice length", string.Join(' ', runs[^1].Instance!));
        Assert.All(runs, run => Assert.Equal(3, run.Seed));
        Assert.Equal(2, CampaignFile.Read(bench.File, new Selection { Cases = ["b"] }).Runs.Count);
    }

    [Fact]
    public void An_environment_variable_is_expanded_within_its_argument_and_must_be_set()
    {
        const string Variable = "BRANCHCUT_TEST_NETWORKS";
        using var bench = new Bench("time-limit = 5\n[cases]\na = \"rwa ${BRANCHCUT_TEST_NETWORKS}/net.csv\"\n[settings.default]");
        bench.Run().AssertBadInput("campaign.toml", "3", $"needs the environment variable {Variable}, which is not set");

        Environment.SetEnvironmentVariable(Variable, "my networks");
        try
        {
            var run = Assert.Single(CampaignFile.Read(bench.File, new Selection()).Runs);
            Assert.Equal(["solve", "rwa", "my networks/net.csv"], run.Arguments.Take(3));
        }
        finally
        {
            Environment.SetEnvironmentVariable(Variable, null);
        }
    }

    [Fact]
    public void An_export_seeks_root_cuts_no_longer_than_the_run_may_take()
    {
        using var bench = new Bench($"{Start}[settings.peer]\noptions = \"--root-cuts\"\ncommand = \"dotnet {{model}}\"");
        var run = Assert.Single(CampaignFile.Read(bench.File, new Selection()).Runs);
        Assert.Equal("export rwa dt14 --root-cuts --time-limit 5 --seed 1", string.Join(' ', run.Arguments));
    }

    [SkippableFact]
    public void A_drawn_sample_is_one_case_for_each_seed_and_the_same_for_every_solver()
    {
        using var bench = Bench.WithScript("cp \"$1\" model-$2.mps", "seeds = [1, 2]", "[settings.ours]");
        const string Sampled = "chance net.csv --demands all-pairs --load 0.5 --alpha 0.1 --method saa --samples 6";
        bench.Files.Write("campaign.toml", File.ReadAllText(bench.File).Replace(Bench.Tiny, Sampled));
        Assert.Equal(0, bench.Run().ExitCode);

        Assert.Equal(["tiny (sample 1)", "tiny (sample 2)"], bench.Runs.Select(run => run.Case).Distinct());
        Assert.NotEqual(File.ReadAllText(bench.Files.PathOf("model-1.mps")), File.ReadAllText(bench.Files.PathOf("model-2.mps")));
        var exported = Reply.To("solve mip {} --json", bench.Files.PathOf("model-2.mps"));
        Assert.Equal(bench.Record(3).Answer!.Objective, (double?)exported.Json["objective"]);
    }

    [Theory]
    [InlineData($"{Start}b = \"\"\n[settings.x]", 4, "is empty")]
    [InlineData("time-limit = = 5", 1, "no valid TOML")]
    [InlineData("timelimit = 5", 1, "\"timelimit\" is not known")]
    [InlineData($"seeds = [1, 1]\n{Start}[settings.x]", 1, "has 1 twice")]
    [InlineData($"seeds = [1.5]\n{Start}[settings.x]", 1, "\"1.5\"")]
    [InlineData($"gap = nan\n{Start}[settings.x]", 1, "\"nan\"")]
    [InlineData($"baseline = \"y\"\n{Start}[settings.x]", 1, "no setting")]
    [InlineData($"{Start}a = \"rwa nsfnet\"\n[settings.x]", 4, "no valid TOML")]
    [InlineData($"{Start}b = \"rwa dt14 --seed 3\"\n[settings.x]", 4, "--seed")]
    [InlineData($"{Start}b = \"rwa 'dt14\"\n[settings.x]", 4, "never closed")]
    [InlineData($"{Start}b = \"rwa dt14 --pathz 3\"\n[settings.x]", 4, "\"--pathz\"")]
    [InlineData($"{Start}[[settings]]", 4, "single brackets")]
    [InlineData($"{Start}[settings.x]\ncases = \"z*\"", 5, "fits no case")]
    [InlineData($"{Start}[settings.x]\ncommand = \"sh\"", 5, "needs {model}")]
    [InlineData($"{Start}[settings.x]\ncommand = \"sh {{model}} {{limit}}\"", 5, "{limit}")]
    [InlineData($"{Start}[settings.x]\ncommand = \"./absent {{model}}\"", 5, "no such program")]
    [InlineData($"{Start}[settings.x]\ncommand = \"sh {{model}}\"\nread.bound = 'bound'", 6, "needs a group")]
    [InlineData($"{Start}[settings.x]\ncommand = \"sh {{model}}\"\nread.bound = '('", 6, "regular expression")]
    [InlineData($"paths = [2, 2]\n{Start}[settings.x]", 1, "has 2 twice")]
    [InlineData($"paths = []\n{Start}[settings.x]", 1, "at least one value")]
    [InlineData($"paths = [true]\n{Start}[settings.x]", 1, "must be a number, or a text")]
    [InlineData($"paths = 2\n{Start}[settings.x]", 1, "lists such as alpha")]
    [InlineData($"pathz = [2]\n{Start}[settings.x]", 4, "\"--pathz\"")]
    [InlineData($"output = [\"a\"]\n{Start}[settings.x]", 1, "which the campaign sets")]
    [InlineData($"seeds = [1]\nseed = [2]\n{Start}[settings.x]", 2, "another spelling")]
    [InlineData($"paths = [2]\n{Start}b = \"rwa dt14 --paths 3\"\n[settings.x]", 1, "has --paths already")]
    [InlineData($"{Start}b = {{ solve = \"rwa dt14\", paths = [2], best-known = 3 }}\n[settings.x]", 4, "best-known")]
    [InlineData("[cases]\na = \"rwa dt14\"\n[settings.x]", 2, "no time-limit")]
    public void A_mistake_is_named_with_its_line_before_any_run(string text, int line, string cause)
    {
        using var bench = new Bench(text);
        bench.Run().AssertBadInput(new InputException(new SourceLine(bench.File, line), "").Message, cause);
        Assert.False(Directory.Exists(bench.Folder.Root));
    }

    [Theory]
    [InlineData("b = ", "[", "1", "]")]
    [InlineData("b = ", "{ b = ", "1", "}")]
    [InlineData("", "b.", "b = 1", "")]
    public void Nesting_is_limited(string key, string opening, string core, string closing)
    {
        static string Deep(string text) => string.Concat(Enumerable.Repeat(text, 65));
        using var bench = new Bench($"{Start}{key}{Deep(opening)}{core}{Deep(closing)}\n[settings.x]");
        bench.Run().AssertBadInput(":4: more than the limit of 64 levels of nesting");
    }

    [Theory]
    [InlineData("--cases z*", "\"z*\"")]
    [InlineData("--partition p", "needs --slurm")]
    [InlineData("--slurm --sbatch=-x", "\"-x\"")]
    [InlineData("--jobs 0", "\"0\"")]
    public void A_bad_option_is_quoted(string options, string cause)
    {
        using var bench = new Bench($"{Start}[settings.x]");
        bench.Run(options).AssertBadInput(cause);
    }

    [Fact]
    public void Names_that_differ_never_share_a_folder()
    {
        string[] names = ["a", "A", "a b", "a-b", "..", ".", "../a", "con", "é", new string('x', 300)];
        var folders = names.Select(FolderNames.Of).ToList();
        Assert.Distinct(folders, StringComparer.OrdinalIgnoreCase);
        Assert.All(folders, folder => Assert.Matches(@"\A[a-z0-9_][a-z0-9_-]{0,63}\z", folder));
    }

    [Fact]
    public void The_shipped_campaigns_are_readable()
    {
        foreach (var file in Directory.GetFiles(Repository.File("bench"), "*.toml"))
        {
            using var scratch = new ScratchFolder();
            var text = File.ReadAllText(file);
            var baseline = System.Text.RegularExpressions.Regex.Match(text, "baseline = \"(.*)\"").Groups[1].Value;

            // Other tests read this variable, so it is replaced in a copy and not set.
            var placed = text.Replace("${BRANCHCUT_PUBLIC_DATA}", "public", StringComparison.Ordinal);
            var campaign = placed == text ? file : scratch.Write("campaign.toml", placed);
            var reply = Reply.To("bench {} --output {} --settings {} --collect", campaign, scratch.PathOf("out"), baseline);
            Assert.Matches(@"0 of [1-9]\d* runs are finished", reply.Error);
        }
    }
}
