namespace BranchCut.Experiments.Campaigns;

/// <summary>How a finished run differs from the one that is asked for now.</summary>
/// <param name="Run">The run that is asked for.</param>
/// <param name="Cause">What differs, in words that follow "made".</param>
/// <param name="IsAsAsked">Whether the finished run answers the same question all the same, since only a program has changed.</param>
internal sealed record Difference(PlannedRun Run, string Cause, bool IsAsAsked = false)
{
    /// <summary>The differences of all finished runs. Nothing is written.</summary>
    public static List<Difference> In(CampaignFolder folder, Campaign asked, Launcher launcher)
    {
        var fingerprints = new Fingerprints(launcher, asked.Home ?? folder.Root);
        var planned = (folder.IntactPlan()?.Runs ?? []).ToLookup(run => run.Folder);
        Difference? Of(PlannedRun run)
        {
            if (folder.Record(run) is not { } record || record.Fingerprint == fingerprints.Of(run))
            {
                return null;
            }

            var made = folder.MadeAs(run) ?? planned[run.Folder].FirstOrDefault() ?? run;
            return InPlan(made, run) is { } cause ? new Difference(run, cause)
                : record.Inputs is null ? new Difference(run, "by another build of the tool, or from other files", IsAsAsked: true)
                : record.Inputs != fingerprints.OfInputs(run) ? new Difference(run, "from an input file that has changed or is absent")
                : new Difference(run, "by another build of the tool or of the solver", IsAsAsked: true);
        }

        return [.. asked.Runs.Select(Of).OfType<Difference>()];
    }

    private static string? InPlan(PlannedRun made, PlannedRun asked)
    {
        static string Line(IEnumerable<string>? words) => string.Join(' ', words ?? []);
        static string Patterns(PlannedRun run) => Line(run.Outside?.Patterns.Values.Order(StringComparer.Ordinal));
        string? Differs(string what, Func<PlannedRun, string> text) =>
            text(made) == text(asked) ? null : $"with the {what} \"{text(made)}\", not \"{text(asked)}\"";
        return Differs("time limit", run => PlannedRun.Text(run.Limits.Seconds))
            ?? Differs("memory limit", run => PlannedRun.Text(run.Limits.Megabytes))
            ?? Differs("threads", run => PlannedRun.Text(run.Limits.Threads))
            ?? Differs("arguments", run => Line(run.Arguments))
            ?? Differs("command", run => Line(run.Outside?.Command))
            ?? Differs("patterns", Patterns);
    }
}
