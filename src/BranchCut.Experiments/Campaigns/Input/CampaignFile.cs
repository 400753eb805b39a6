using System.Text.RegularExpressions;

namespace BranchCut.Experiments.Campaigns;

/// <summary>A part of a campaign, chosen on the command line.</summary>
internal sealed record Selection
{
    /// <summary>Patterns of the cases' names. By default all are taken.</summary>
    public IReadOnlyList<string>? Cases { get; init; }

    /// <summary>Patterns of the names of settings or their groups. By default all are taken.</summary>
    public IReadOnlyList<string>? Settings { get; init; }

    /// <summary>A time limit in place of the file's.</summary>
    public double? Seconds { get; init; }
}

/// <summary>Reads a campaign file: cases, times settings, times seeds.</summary>
internal static partial class CampaignFile
{
    public const double LeastSeconds = 0.001;
    public const double MostSeconds = 1e7;

    private const int MostRuns = 1_000_000;

    public static Campaign Read(string path, Selection selection)
    {
        var text = File.Exists(path)
            ? TextFile.Load(path, isNetwork: false)
            : throw new InputException(path, Directory.Exists(path) ? "it is a folder, not a campaign file" : "no such file");
        var file = Entry.Parse(text);
        var lists = ValueLists.In(
            file, "title", "time-limit", "memory-limit", "threads", "gap", "seeds", "seed", "baseline", "cases", "settings");
        List<CaseEntry> cases = [.. Section(file, "cases").SelectMany(entry => CaseEntry.Read(entry, lists))];
        List<SettingEntry> settings = [.. Section(file, "settings").Select(entry => new SettingEntry(entry, cases))];
        CheckNames(file, cases, settings);

        var home = Path.GetDirectoryName(Path.GetFullPath(path))!;
        var known = cases.Where(one => one.Known is not null).ToDictionary(one => one.Name, one => one.Known!);
        cases = Select(cases, selection.Cases, "--cases", one => one.Names);
        settings = Select(settings, selection.Settings, "--settings", setting => [setting.Name, setting.Group]);
        settings.ForEach(setting => setting.RequireProgram(home));
        return new Campaign(file["title"]?.Text ?? Path.GetFileNameWithoutExtension(path), Plan(file, cases, settings, selection.Seconds))
        {
            Home = home,
            Baseline = file["baseline"]?.Text,
            Known = known,
        };
    }

    public static double? Seconds(Entry table) => table["time-limit"]?.Number(LeastSeconds, MostSeconds);

    public static double? Gap(Entry table) => table["gap"]?.Number(0, 1);

    public static int? Threads(Entry table) => table["threads"]?.Whole(1, 1024);

    /// <summary>Arguments of <c>solve</c>, without those that the campaign gives itself.</summary>
    public static List<string> Options(Entry entry)
    {
        var words = Words.Split(entry).ConvertAll(word => WithVariables(word, entry));
        ForbidOwnOptions(entry, words);
        return words;
    }

    public static void ForbidOwnOptions(Entry entry, IEnumerable<string> words)
    {
        if (Words.FindOption(words, "--time-limit", "--memory-limit", "--threads", "--seed", "--gap", "--json", "--output") is { } own)
        {
            throw entry.Bad($"has {own}, which the campaign sets; it has the keys time-limit, memory-limit, threads, seeds and gap");
        }

        if (Words.FindOption(words, "--checkpoint", "--resume", "--split") is { } shared)
        {
            throw entry.Bad($"has {shared}, which several runs cannot share; on Slurm each run keeps a checkpoint of its own");
        }
    }

    private static string WithVariables(string word, Entry entry) => Variable().Replace(word, match =>
        Environment.GetEnvironmentVariable(match.Groups[1].Value) is [_, ..] value
            ? value
            : throw entry.Bad($"needs the environment variable {match.Groups[1].Value}, which is not set"));

    [GeneratedRegex(@"\$\{(\w+)\}")]
    private static partial Regex Variable();

    // Seed by seed and case by case, so that a campaign that is stopped early has whole rows to compare.
    private static List<PlannedRun> Plan(Entry file, List<CaseEntry> cases, List<SettingEntry> settings, double? seconds)
    {
        var seeds = Seeds(file);
        var fileSeconds = Seconds(file);
        var megabytes = file["memory-limit"]?.Whole(1, 1 << 24);
        var threads = Threads(file) ?? 1;
        var gap = Gap(file);
        RunLimits Limits(CaseEntry one, SettingEntry setting)
        {
            var limit = seconds ?? one.Seconds ?? fileSeconds
                ?? throw new InputException(one.Origin, $"{Wording.Quote(one.Name)} has no time-limit; set one at the top of the file");
            var limits = new RunLimits(limit) { Threads = setting.Threads ?? threads };
            return limits with { Megabytes = megabytes ?? limits.Megabytes };
        }

        List<PlannedRun> runs = (long)seeds.Count * cases.Count * settings.Count > MostRuns
            ? throw new InputException(file.Origin.File, $"it has more than {MostRuns} runs")
            : [
                .. from seed in seeds
                   from one in cases
                   from setting in settings
                   where setting.Takes(one)
                   select setting.Plan(one, seed, Limits(one, setting), one.Gap ?? gap),
            ];
        return runs.Count > 0 ? runs : throw new InputException(file.Origin.File, "none of the chosen settings takes a chosen case");
    }

    private static List<int> Seeds(Entry file)
    {
        if (file["seeds"] is not null && file["seed"] is { } second)
        {
            throw second.Bad("is another spelling of seeds, which is there too");
        }

        var list = file["seeds"] ?? file["seed"];
        List<int> seeds = [.. list?.List.Select(seed => seed.Whole(0, int.MaxValue)) ?? [1]];
        return seeds.CountBy(seed => seed).Where(count => count.Value > 1).ToList() is [var twice, ..]
            ? throw list!.Bad($"has {twice.Key} twice")
            : seeds;
    }

    private static IReadOnlyList<Entry> Section(Entry file, string name) => file[name]?.Children is [_, ..] entries
        ? entries.FirstOrDefault(entry => string.IsNullOrWhiteSpace(entry.Name)) is { } blank ? throw blank.Bad("is no name") : entries
        : throw new InputException(file.Origin.File, $"it has no {name}; a campaign needs [cases], and at least one [settings.NAME]");

    private static void CheckNames(Entry file, List<CaseEntry> cases, List<SettingEntry> settings)
    {
        if (cases.GroupBy(one => one.Name).FirstOrDefault(alike => alike.Count() > 1) is { } twice)
        {
            throw new InputException(twice.Last().Origin, $"two cases are called {Wording.Quote(twice.Key)}");
        }

        if (settings.Find(setting => settings.Exists(other => other.Name == setting.Group)) is { } clash)
        {
            throw file["settings"]![clash.Name]!["group"]!.Bad($"is {Wording.Quote(clash.Group)}, which is a setting's name too");
        }

        if (file["baseline"] is { } baseline && !settings.Exists(one => one.Name == baseline.Text || one.Group == baseline.Text))
        {
            throw baseline.Bad($"is {Wording.Quote(baseline.Text)}, which is no setting and no group");
        }
    }

    private static List<T> Select<T>(List<T> all, IReadOnlyList<string>? patterns, string option, Func<T, string?[]> names)
    {
        bool Fits(string pattern, T item) => names(item).Any(name => name is not null && Words.Matches(pattern, name));
        return patterns is null ? all
            : patterns.FirstOrDefault(pattern => !all.Exists(item => Fits(pattern, item))) is { } idle
                ? throw new InputException(
                    $"{option} {Wording.Quote(idle)} fits none of {Wording.Some([.. all.Select(item => names(item)[0]!)], 30)}")
                : all.FindAll(item => patterns.Any(pattern => Fits(pattern, item)));
    }
}
