using System.Diagnostics;
using BranchCut.Experiments.Campaigns;

namespace BranchCut.Experiments.Tests;

/// <summary>A scratch folder with a campaign file, its inputs and its output.</summary>
internal sealed class Bench : IDisposable
{
    /// <summary>A case that is proved at once, with the optimum 2.</summary>
    public const string Tiny = "rwa net.csv --demands demands.csv";

    public Bench(string campaign, string output = "out")
    {
        Files.Write("net.csv", "source,target\nA,B\nB,C\n");
        Files.Write("demands.csv", "source,target,value\nA,C,1\nA,B,1\n");
        File = Files.Write("campaign.toml", campaign);
        Folder = new CampaignFolder(Files.PathOf(output));
    }

    public ScratchFolder Files { get; } = new();

    public string File { get; }

    public CampaignFolder Folder { get; }

    public IReadOnlyList<PlannedRun> Runs => Folder.ReadPlan().Runs;

    /// <summary>How often the script has been started.</summary>
    public string[] Calls => System.IO.File.Exists(Files.PathOf("calls")) ? System.IO.File.ReadAllLines(Files.PathOf("calls")) : [];

    /// <summary>A campaign of the tiny case and one outside solver, a shell script that is given the model and the seed.</summary>
    public static Bench WithScript(string script, string top = "", string setting = "")
    {
        Skip.If(OperatingSystem.IsWindows(), "The outside solver is a shell script.");
        var bench = new Bench($$"""
            time-limit = 20
            {{top}}
            [cases]
            tiny = "{{Tiny}}"
            [settings.script]
            command = "sh solver.sh {model} {seed}"
            {{setting}}
            """);
        bench.Files.Write("solver.sh", $"echo \"$2\" >> calls\n{script}\n");
        return bench;
    }

    public static void Await(Func<bool> condition) =>
        Assert.True(SpinWait.SpinUntil(() => condition() || Pause(), TimeSpan.FromMinutes(2)), "It did not happen within two minutes.");

    /// <summary>Runs the campaign with this process as its parent.</summary>
    public Reply Run(string options = "") => Reply.To($"bench {{}} --output {{}} {options}", File, Folder.Root);

    /// <summary>Starts the campaign as a process of its own.</summary>
    public Process Start(string options, string? slurmSettings = null)
    {
        var tool = Cli.CampaignFlags.Launcher.Command;
        string[] arguments = [.. tool.Skip(1), "bench", File, "--output", Folder.Root, .. options.Split(' ')];
        var start = new ProcessStartInfo(tool[0], arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        start.Environment["SLURM_CONF"] = slurmSettings;

        // A default of the user's that would hide every job.
        start.Environment["SQUEUE_PARTITION"] = "elsewhere";
        return Process.Start(start)!;
    }

    public RunRecord Record(int index = 0) => Folder.Record(Runs[index])!;

    public void Dispose() => Files.Dispose();

    private static bool Pause()
    {
        Thread.Sleep(50);
        return false;
    }
}
