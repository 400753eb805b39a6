using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;

namespace BranchCut.Experiments.Campaigns;

/// <summary>A Slurm cluster, as its commands show it. Options and states are those of its manual pages, version 22.05.</summary>
/// <param name="ask">Runs a command and gives its standard output.</param>
internal sealed partial class Cluster(Func<IReadOnlyList<string>, string> ask)
{
    private readonly Lazy<string> configuration = new(() => ask(["scontrol", "show", "config"]));

    public Cluster()
        : this(Ask)
    {
    }

    /// <summary>The most tasks in one array. Indices stay below MaxArraySize, and the scheduler may limit their number too.</summary>
    public int LargestArray
    {
        get
        {
            var size = ArrayLimits().Matches(configuration.Value).Select(limit => Whole(limit.Groups[1].Value)).DefaultIfEmpty(1001).Min();
            return size > 0 ? size : throw new InputException("this cluster allows no job arrays: its MaxArraySize is 0");
        }
    }

    /// <summary>
    /// Whether the cluster hands out memory. One that does not may know no node's size, and then refuses every request for some.
    /// </summary>
    public bool SchedulesMemory => MemoryAsResource().IsMatch(configuration.Value);

    /// <summary>Whether sbatch has refused a job because the site lets a user queue no more of them.</summary>
    public static bool IsFull(InputException refusal) => SubmitLimit().IsMatch(refusal.Message) && !SizeLimit().IsMatch(refusal.Message);

    /// <summary>Submits a script, and gives the job's number.</summary>
    public string Submit(IEnumerable<string> options, string script)
    {
        var reply = ask(["sbatch", "--parsable", .. options, script]);
        return JobNumber().Matches(reply).LastOrDefault()?.Groups[1].Value
            ?? throw new InputException($"sbatch gave no job number, but {Wording.Quote(reply.Trim())}");
    }

    /// <summary>All of this user's tasks that the controller still remembers. A job that is no array is one task.</summary>
    public List<SlurmTask> Tasks(IEnumerable<string> options)
    {
        var queue = ask(["squeue", "--me", "--all", "--noheader", "--array", "--states=all", "--format=%F %K %T %o", .. options]);
        return [.. TaskLine().Matches(queue).Select(line => line.Groups).Select(fields => new SlurmTask(
            fields[1].Value, fields[2].Success ? Whole(fields[2].Value) : 0, fields[3].Value, fields[4].Success ? fields[4].Value : null))];
    }

    private static int Whole(string digits) => (int)Math.Min(int.MaxValue, double.Parse(digits, CultureInfo.InvariantCulture));

    private static string Ask(IReadOnlyList<string> command)
    {
        var program = Programs.Find(command[0], ".")
            ?? throw new InputException($"--slurm needs Slurm's commands, but \"{command[0]}\" is not on the PATH");
        var start = new ProcessStartInfo(program, command.Skip(1)) { RedirectStandardOutput = true, RedirectStandardError = true };

        // The user's defaults for squeue would hide jobs from us.
        foreach (var name in start.Environment.Keys.Where(name => name.StartsWith("SQUEUE_", StringComparison.Ordinal)).ToList())
        {
            start.Environment.Remove(name);
        }

        using var process = Process.Start(start)!;
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output
            : throw new InputException($"{command[0]} failed: {errors.Result.Trim().ReplaceLineEndings("; ")}");
    }

    [GeneratedRegex(@"(?:^Max(?:ArraySize|JobCount)\s*=\s*|\bmax_array_tasks=)(\d+)", RegexOptions.Multiline)]
    private static partial Regex ArrayLimits();

    [GeneratedRegex(@"^SelectTypeParameters\s*=.*MEMORY", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex MemoryAsResource();

    [GeneratedRegex(@"^(\d+)(;.*)?\r?$", RegexOptions.Multiline)]
    private static partial Regex JobNumber();

    [GeneratedRegex("SubmitJob|job submit limit|temporarily un", RegexOptions.IgnoreCase)]
    private static partial Regex SubmitLimit();

    // Slurm gives one sentence for all the limits of an account, and names the limit before it.
    [GeneratedRegex(@"MaxWall|(Max|Min)\w+PerJob")]
    private static partial Regex SizeLimit();

    [GeneratedRegex(@"^\s*(\d+) (?:(\d+)|N/A) (\w+)(?: (/.*))?", RegexOptions.Multiline)]
    private static partial Regex TaskLine();
}

/// <summary>A task of a job array, with the path of its script if the queue gives one.</summary>
internal sealed record SlurmTask(string Job, int Index, string State, string? Script)
{
    /// <summary>Whether it runs or may yet run. Any state that is not known to be final counts, so that no run is made twice.</summary>
    public bool IsActive => State is not ("BOOT_FAIL" or "CANCELLED" or "COMPLETED" or "DEADLINE" or "FAILED" or "NODE_FAIL"
        or "OUT_OF_MEMORY" or "PREEMPTED" or "REVOKED" or "TIMEOUT");
}
