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

    /// <summary>Submits a script, and gives the job's number.</summary>
    public string Submit(IEnumerable<string> options, string script)
    {
        var reply = ask(["sbatch", "--parsable", .. options, script]);
        return JobNumber().Matches(reply).LastOrDefault()?.Groups[1].Value
            ?? throw new InputException($"sbatch gave no job number, but {Wording.Quote(reply.Trim())}");
    }

    /// <summary>This user's tasks of that name which the controller still remembers.</summary>
    public List<SlurmTask> Tasks(string jobName)
    {
        var queue = ask(["squeue", "--me", "--all", "--noheader", "--array", "--states=all", $"--name={jobName}", "--format=%F %K %T"]);
        return [.. TaskLine().Matches(queue).Select(line => line.Groups)
            .Select(fields => new SlurmTask(fields[1].Value, Whole(fields[2].Value), fields[3].Value))];
    }

    private static int Whole(string digits) => (int)Math.Min(int.MaxValue, double.Parse(digits, CultureInfo.InvariantCulture));

    private static string Ask(IReadOnlyList<string> command)
    {
        var program = Programs.Find(command[0], ".")
            ?? throw new InputException($"--slurm needs Slurm's commands, but \"{command[0]}\" is not on the PATH");
        using var process = Process.Start(
            new ProcessStartInfo(program, command.Skip(1)) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output
            : throw new InputException($"{command[0]} failed: {errors.Result.Trim().ReplaceLineEndings("; ")}");
    }

    [GeneratedRegex(@"(?:^MaxArraySize\s*=\s*|\bmax_array_tasks=)(\d+)", RegexOptions.Multiline)]
    private static partial Regex ArrayLimits();

    [GeneratedRegex(@"^SelectTypeParameters\s*=.*MEMORY", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex MemoryAsResource();

    [GeneratedRegex(@"^(\d+)(;.*)?\r?$", RegexOptions.Multiline)]
    private static partial Regex JobNumber();

    [GeneratedRegex(@"^\s*(\d+) (\d+) (\w+)", RegexOptions.Multiline)]
    private static partial Regex TaskLine();
}

/// <summary>A task of a job array.</summary>
internal sealed record SlurmTask(string Job, int Index, string State)
{
    /// <summary>Whether it runs or may yet run. Any state that is not known to be final counts, so that no run is made twice.</summary>
    public bool IsActive => State is not ("BOOT_FAIL" or "CANCELLED" or "COMPLETED" or "DEADLINE" or "FAILED" or "NODE_FAIL"
        or "OUT_OF_MEMORY" or "PREEMPTED" or "REVOKED" or "TIMEOUT");
}
