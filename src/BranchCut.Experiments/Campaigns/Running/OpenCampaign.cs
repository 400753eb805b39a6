namespace BranchCut.Experiments.Campaigns;

/// <summary>A campaign in its folder, with what is finished and what is left to run.</summary>
internal sealed class OpenCampaign : IDisposable
{
    private readonly IDisposable folderLock;

    /// <summary>Locks the folder, stores the plan in it, and sets aside the finished runs that no longer hold.</summary>
    public OpenCampaign(Campaign campaign, CampaignFolder folder, Launcher launcher)
    {
        Campaign = campaign;
        Folder = folder;
        Launcher = launcher;
        Home = campaign.Home ?? folder.Root;
        Maker = new RunMaker(launcher, folder, Home);
        folderLock = folder.Lock();
        try
        {
            folder.SavePlan(campaign);
            Outdated = OutdateChangedRuns();
        }
        catch
        {
            folderLock.Dispose();
            throw;
        }
    }

    public Campaign Campaign { get; }

    public CampaignFolder Folder { get; }

    public Launcher Launcher { get; }

    public string Home { get; }

    public RunMaker Maker { get; }

    /// <summary>How many finished runs were set aside.</summary>
    public int Outdated { get; }

    /// <summary>The runs that are not finished now.</summary>
    public List<PlannedRun> Pending() => [.. Campaign.Runs.Where(run => !Folder.IsFinished(run))];

    public void Dispose() => folderLock.Dispose();

    private int OutdateChangedRuns()
    {
        var count = 0;
        var pending = new HashSet<string>();
        foreach (var run in Campaign.Runs)
        {
            var record = Folder.Record(run);
            if (record is not null && !run.Needs.Any(pending.Contains) && Holds(run, record))
            {
                continue;
            }

            pending.Add(run.Folder);
            if (record is not null)
            {
                Folder.Outdate(run);
                count++;
            }
        }

        return count;
    }

    // A refusal is quick to repeat, and its cause may lie where no fingerprint looks.
    private bool Holds(PlannedRun run, RunRecord record) =>
        record.Ending != Ending.Refused
        && (record.Ending != Ending.Finished || File.Exists(Folder.PathOf(run.ResultPath)))
        && record.Fingerprint == Maker.Fingerprints.Of(run);
}
