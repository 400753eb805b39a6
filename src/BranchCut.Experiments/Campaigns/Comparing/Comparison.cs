namespace BranchCut.Experiments.Campaigns;

/// <summary>A campaign's finished runs, scored and set against each other.</summary>
internal sealed class Comparison
{
    /// <summary>Scores the runs. The history of a run is null where it has none.</summary>
    public Comparison(Campaign campaign, IReadOnlyList<Trial> trials, Func<Trial, IReadOnlyList<Moment>?> history)
    {
        Campaign = campaign;
        var instances = trials.GroupBy(trial => trial.Run.Case)
            .ToDictionary(alike => alike.Key, alike => alike.MaxBy(trial => trial.Record.Started ?? 0)!.Record.Instance);
        var isLatest = trials.ToLookup(trial => trial.Record.Instance == instances[trial.Run.Case]);
        LeftOut = [.. isLatest[false]];
        trials = [.. isLatest[true]];
        var byCase = trials.ToLookup(trial => trial.Run.Case);
        Values = new(campaign.Runs.Select(run => run.Case).Distinct().Select(
            name => KeyValuePair.Create(name, new CaseValues(name, [.. byCase[name]], campaign.Known.GetValueOrDefault(name)))));
        Scores = [.. trials.Select(trial => Score.Of(trial, history(trial), Values[trial.Run.Case].Reference))];
        Contests = FindContests();
    }

    public Campaign Campaign { get; }

    /// <summary>By case, in the campaign's order.</summary>
    public OrderedDictionary<string, CaseValues> Values { get; }

    /// <summary>The finished runs that solved something else than the latest run of their case did. Nothing compares them.</summary>
    public IReadOnlyList<Trial> LeftOut { get; }

    /// <summary>One for each other finished run.</summary>
    public IReadOnlyList<Score> Scores { get; }

    /// <summary>One for each set of cases that settings are planned on, if any round of it is finished.</summary>
    public IReadOnlyList<Contest> Contests { get; }

    /// <summary>For each of our own runs that is compared, what its result file says of its root and its plug-ins.</summary>
    public OrderedDictionary<PlannedRun, Effort> Efforts { get; } = [];

    public IReadOnlyList<string> Contradictions => [.. Values.Values.SelectMany(values => values.Contradictions())];

    /// <summary>All that a campaign's folder holds now.</summary>
    public static Comparison Of(CampaignFolder folder) => Of(folder, folder.ReadAll());

    /// <summary>What a folder holds of these runs. A finished one is shown with the limits that it was made with.</summary>
    public static Comparison Of(CampaignFolder folder, Campaign campaign)
    {
        var planned = (folder.IntactPlan()?.Runs ?? []).ToLookup(run => run.Folder);
        PlannedRun AsMade(PlannedRun run) =>
            (folder.MadeAs(run) ?? planned[run.Folder].FirstOrDefault() ?? run) with { Group = run.Group, Variant = run.Variant };
        List<Trial> trials = [.. campaign.Runs.Select(run => folder.Record(run) is { } record ? new Trial(AsMade(run), record) : null)
            .OfType<Trial>()];
        var made = trials.ToDictionary(trial => trial.Run.Folder, trial => trial.Run);
        List<PlannedRun> runs = [.. campaign.Runs.Select(run => made.GetValueOrDefault(run.Folder, run))];
        List<Moment>? History(Trial trial) => FromResult(folder, trial, file => Integrals.Read(file, trial.Record.Seconds));
        var comparison = new Comparison(campaign with { Runs = runs }, trials, History);
        foreach (var trial in comparison.Scores.Select(score => score.Trial))
        {
            if (FromResult(folder, trial, Effort.In) is { } effort)
            {
                comparison.Efforts.Add(trial.Run, effort);
            }
        }

        return comparison;
    }

    private static T? FromResult<T>(CampaignFolder folder, Trial trial, Func<Field, T?> read)
        where T : class
    {
        try
        {
            var isOurs = trial is { Run.Outside: null, Record.Answer: not null };
            return isOurs ? ResultReader.Read(folder.PathOf(trial.Run.ResultPath), read) : null;
        }
        catch (InputException)
        {
            // The record has all that the other measures need.
            return null;
        }
    }

    private static Round RoundOf(PlannedRun run) => new(run.Case, run.Seed);

    private List<Contest> FindContests()
    {
        var scores = Scores.ToDictionary(score => score.Trial.Run.Folder);

        // A group has finished a round once all its settings have.
        Contender Enter(string name, IEnumerable<PlannedRun> runs) => new(
            name,
            [.. runs.Select(run => run.Case).Distinct()],
            runs.GroupBy(RoundOf).Where(round => round.All(run => scores.ContainsKey(run.Folder)))
                .ToDictionary(round => round.Key, round => Score.Best([.. round.Select(run => scores[run.Folder])])));
        List<Contender> all =
        [
            .. Campaign.Runs.GroupBy(run => run.Setting).Select(setting => Enter(setting.Key, setting)),
            .. Campaign.Runs.Where(run => run.Group is not null).GroupBy(run => run.Group!).Select(group => Enter(group.Key, group)),
        ];
        var baseline = all.Find(one => one.Name == Campaign.Baseline) ?? all.FirstOrDefault();
        var fields = all.Count == 1 ? [all] : all.Where(one => one != baseline).GroupBy(one => string.Join('\n', one.Cases))
            .Select(alike => alike.First().Cases.Intersect(baseline!.Cases).Any() ? alike.Prepend(baseline).ToList() : [.. alike]).ToList();
        if (baseline is not null && !fields.Exists(field => field.Contains(baseline)))
        {
            fields.Insert(0, [baseline]);
        }

        List<Round> rounds = [.. Campaign.Runs.Select(RoundOf).Distinct()];
        return [.. fields.Select(field => new Contest(field, rounds)).Where(contest => contest.Rounds.Count > 0)];
    }
}
