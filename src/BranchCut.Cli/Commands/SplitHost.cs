using BranchCut.Experiments.Campaigns;
using BranchCut.Experiments.Splitting;

namespace BranchCut.Cli;

/// <summary>Runs <c>solve --split</c>.</summary>
/// <param name="plan">How the tree is split.</param>
/// <param name="settings">The user's.</param>
/// <param name="terminal">The command's.</param>
/// <param name="solve">Solves the problem in this process.</param>
/// <param name="make">Makes a campaign's runs, and says whether it has waited for them.</param>
internal sealed class SplitHost(
    SplitPlan plan,
    RunSettings settings,
    Terminal terminal,
    Func<RunSettings, Terminal, Summary> solve,
    Func<Campaign, CampaignFolder, Terminal, bool> make) : ISplitHost
{
    // No timer runs longer. A limit beyond it is looked at again in each round.
    private const double LongestTimerDays = 49;

    private readonly SolverOptions options = settings.Options with { Threads = plan.Limits.Threads };
    private Summary? latest;
    private bool isLate;
    private bool isReviewed;

    private TimeSpan? TimeLeft => options.TimeLimit - terminal.Elapsed;

    public Summary Solve()
    {
        var search = new SplitSearch(plan, this);
        search.Run(settings.ResumeFile);
        var reason = isLate ? StopReason.TimeLimit : StopReason.Cancelled;
        var outcome = latest!.File.Outcome;
        outcome = outcome with
        {
            StopReason = isReviewed && outcome.Status is SolveStatus.Feasible or SolveStatus.Unknown ? reason : outcome.StopReason,
            Statistics = outcome.Statistics with { Nodes = search.Spent.Nodes, Work = search.Spent.Work },
            Earlier = null,
        };
        latest.File.Restate(outcome, options);
        latest.File.Insert("split", search.Describe());
        var rounds = search.TaskSeconds();
        var tasks = $"{Wording.Count(rounds.Sum(round => round.Count), "task")} in {Wording.Count(rounds.Count, "round")}";
        var effort = $"{Figures.Seconds(search.Spent.Seconds)} and {search.Spent.Work} work units";
        return latest with { Facts = [.. latest.Facts, ["split", tasks], ["all processes", effort]] };
    }

    public void Lead(string? resume, string checkpoint)
    {
        var leading = settings with { Options = options, ResumeFile = resume, CheckpointFile = checkpoint, IsGrown = plan.IsGrown };
        latest = solve(leading, terminal);
        isReviewed = false;

        // A run that is stopped while it builds its model has not looked at the checkpoint.
        if (resume is not null && latest.File.Outcome is { Setup: null, StopReason: StopReason.TimeLimit or StopReason.Cancelled })
        {
            isLate = !terminal.Cancellation.IsCancellationRequested;
            Review(resume);
        }
    }

    // What the tasks have found is worth the moment that this takes after a signal or the time limit.
    public void Review(string checkpoint)
    {
        var reading = settings with { Options = options with { NodeLimit = 0, TimeLimit = null }, ResumeFile = checkpoint };
        latest = solve(reading, terminal with { Cancellation = CancellationToken.None });
        isReviewed = true;
    }

    public bool Make(Campaign campaign, CampaignFolder folder)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(terminal.Cancellation);
        if (TimeLeft is { TotalDays: < LongestTimerDays } left)
        {
            stop.CancelAfter(TimeSpan.FromSeconds(Math.Max(0, left.TotalSeconds)));
        }

        var hasWaited = make(campaign, folder, terminal with { Cancellation = stop.Token });
        isLate = stop.IsCancellationRequested && !terminal.Cancellation.IsCancellationRequested;
        return hasWaited && !stop.IsCancellationRequested;
    }

    public void Note(string line) => terminal.Note(line);
}
