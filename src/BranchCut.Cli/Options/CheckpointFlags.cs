namespace BranchCut.Cli;

/// <summary>The options that save a search and go on from it.</summary>
internal sealed class CheckpointFlags
{
    private readonly Flag checkpoint = new("--checkpoint", "FILE", "Saves the search there at intervals, and when the run ends.");
    private readonly Flag resume = new("--resume", "FILE", "Goes on from a checkpoint. It may be the file of --checkpoint.");
    private readonly Flag interval = new("--checkpoint-interval", "S", "The seconds between checkpoints. Default: 60.");

    // For the runs that --split starts.
    private readonly Flag sharedFolder = new("--share-solutions", "DIR", "") { Hidden = true };

    public Option[] Options => [checkpoint, resume, interval, sharedFolder];

    public RunSettings AddTo(RunSettings settings, ParseResult parsed, bool isSplit)
    {
        if (isSplit)
        {
            checkpoint.Forbid(parsed, "cannot go with --split, which keeps its checkpoints in its folder");
        }
        else if (checkpoint.Text(parsed) is null)
        {
            interval.Forbid(parsed, "needs --checkpoint");
        }

        var pause = TimeSpan.FromSeconds(interval.Number(parsed, 0.001, 1e6) ?? settings.Options.CheckpointInterval.TotalSeconds);
        return settings with
        {
            CheckpointFile = checkpoint.Text(parsed),
            ResumeFile = resume.Text(parsed),
            SharedFolder = sharedFolder.Text(parsed),
            Options = settings.Options with { CheckpointInterval = pause },
        };
    }
}
