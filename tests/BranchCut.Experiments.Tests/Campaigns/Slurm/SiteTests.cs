using System.Globalization;
using BranchCut.Experiments.Campaigns;

namespace BranchCut.Experiments.Tests;

/// <summary>What the sites do that a Slurm of one node cannot show, against a stand-in whose tasks end when the queue is read.</summary>
public sealed class SiteTests : IDisposable
{
    private const string Full = "sbatch failed: sbatch: error: AssocMaxSubmitJobLimit; sbatch: error: Batch job submission failed: "
        + "Job violates accounting/QOS policy (job submit limit, user's size and/or time limits)";

    private readonly ScratchFolder files = new();
    private readonly List<IReadOnlyList<string>> submitted = [];
    private readonly List<PlannedRun> queued = [];
    private readonly List<string> notes = [];
    private int mostQueued = int.MaxValue;
    private int questionsUntilRecords;

    private static SlurmOptions Quick => new() { FirstPause = TimeSpan.FromMilliseconds(1) };

    private CampaignFolder Folder => new(files.Root);

    [Fact]
    public void Runs_beyond_the_limit_on_queued_jobs_follow_in_waves()
    {
        mostQueued = 5;
        Assert.Equal(12, Run(Quick, Runs(12)));
        Assert.Equal(12, submitted.Sum(command => Batch.Read(Path.ChangeExtension(command[^1], ".json")).Runs.Count));
        Assert.Equal(submitted.Count, Directory.GetFiles(Folder.PathOf("slurm"), "*.json").Length);
    }

    [Fact]
    public void A_site_that_takes_no_job_at_all_is_not_waited_for()
    {
        mostQueued = 0;
        Assert.Contains("MaxSubmitJob", Assert.Throws<InputException>(() => Run(Quick, Runs(3))).Message);
    }

    [Theory]
    [InlineData("--mem-per-cpu=4G", "--mem=")]
    [InlineData("--cpus-per-gpu=2", "--cpus-per-task=")]
    [InlineData("--job=mine", "--job-name=")]
    public void An_option_of_the_user_replaces_ours(string users, string ours)
    {
        Run(Quick with { Extra = [users] }, Runs(1));
        Assert.Contains(users, submitted[0]);
        Assert.DoesNotContain(submitted[0], option => option.StartsWith(ours, StringComparison.Ordinal));
    }

    [Fact]
    public void The_time_of_a_task_covers_the_export()
    {
        Run(Quick, [Runs(1)[0] with { Limits = new RunLimits(3600), Outside = new OutsideSolver(["solver"]) }]);
        var time = submitted[0].Single(option => option.StartsWith("--time=", StringComparison.Ordinal));
        Assert.InRange(int.Parse(time["--time=".Length..], CultureInfo.InvariantCulture), 90 + 100, 200);
    }

    [Fact]
    public void A_late_record_is_waited_for()
    {
        questionsUntilRecords = 5;
        Assert.Equal(2, Run(Quick, Runs(2)));
        Assert.Single(submitted);
    }

    [Fact]
    public void A_record_that_never_comes_is_given_up()
    {
        questionsUntilRecords = int.MaxValue;
        Assert.Equal(0, Run(Quick with { RecordDelay = TimeSpan.Zero }, Runs(1)));
        Assert.Contains("ended as COMPLETED without a result", notes[^1]);
    }

    public void Dispose() => files.Dispose();

    private static List<PlannedRun> Runs(int count) =>
        [.. Enumerable.Range(1, count).Select(seed => new PlannedRun("case", "setting", seed, [], new RunLimits(1)))];

    private int Run(SlurmOptions options, List<PlannedRun> runs)
    {
        using var open = new OpenCampaign(new Campaign("title", runs), Folder, new Launcher(["tool"], []));
        var finished = 0;
        new SlurmRunner(open, new Cluster(Ask), options, notes.Add).Run((_, _) => finished++, CancellationToken.None);
        return finished;
    }

    private string Ask(IReadOnlyList<string> command) => command[0] switch
    {
        "sbatch" => Submit(command),
        "squeue" => EndTasks(),
        _ => "SelectTypeParameters = CR_CORE_MEMORY",
    };

    private string Submit(IReadOnlyList<string> command)
    {
        var runs = Batch.Read(Path.ChangeExtension(command[^1], ".json")).Runs;
        queued.AddRange(queued.Count + runs.Count <= mostQueued ? runs : throw new InputException(Full));
        submitted.Add(command);
        return $"{submitted.Count}";
    }

    private string EndTasks()
    {
        if (questionsUntilRecords-- <= 0)
        {
            queued.ForEach(Folder.Clear);
            queued.ForEach(run => Folder.Finish(run, new RunRecord(Ending.Crashed, 1)));
            queued.Clear();
        }

        return "";
    }
}
