namespace BranchCut.Experiments.Campaigns;

/// <summary>What the user tells the cluster.</summary>
internal sealed record SlurmOptions
{
    private static readonly string[] Reserved = ["--array", "--wrap", "--wait", "--test-only"];

    // Options of which sbatch takes only one.
    private static readonly string[][] Rivals = [["--mem", "--mem-per-cpu", "--mem-per-gpu"], ["--cpus-per-task", "--cpus-per-gpu"]];

    public string? Partition { get; init; }

    public string? Account { get; init; }

    /// <summary>The most tasks of one array that run at once.</summary>
    public int? Throttle { get; init; }

    /// <summary>More options of sbatch, such as <c>--exclusive</c>. They replace ours.</summary>
    public IReadOnlyList<string> Extra { get; init; } = [];

    /// <summary>Whether to stay until the queue holds no task of the campaign.</summary>
    public bool Waits { get; init; } = true;

    /// <summary>The pause before the queue is first asked again.</summary>
    public TimeSpan FirstPause { get; init; } = TimeSpan.FromSeconds(1);

    /// <summary>How long a shared file system may take to show the record of a task that has ended well.</summary>
    public TimeSpan RecordDelay { get; init; } = TimeSpan.FromMinutes(3);

    /// <summary>The user's choice of a cluster, which every question to the queue must repeat.</summary>
    public IEnumerable<string> Clusters => Extra.Where(option => NameOf(option) is "--clusters" or "--cluster");

    /// <summary>Whether an option would keep the runs from being submitted or followed.</summary>
    public static bool IsReserved(string option) => Reserved.Contains(NameOf(option));

    /// <summary>Our options, but for those that the user's replace; and then the user's.</summary>
    public IEnumerable<string> Over(IEnumerable<string> ours) =>
        ours.Where(option => !Extra.Any(users => Replaces(NameOf(users), NameOf(option)))).Concat(Extra);

    private static string NameOf(string option) => option.Split('=')[0];

    // The user may shorten an option's name.
    private static bool Replaces(string users, string ours) =>
        (Array.Find(Rivals, rivals => rivals.Contains(ours)) ?? [ours]).Any(name => name.StartsWith(users, StringComparison.Ordinal));
}
