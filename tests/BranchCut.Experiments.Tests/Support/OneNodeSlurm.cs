using System.Diagnostics;

namespace BranchCut.Experiments.Tests;

/// <summary>A Slurm of its own for one skippable test, with arrays of at most three tasks.</summary>
internal sealed class OneNodeSlurm : IDisposable
{
    private readonly ScratchFolder folder;

    public OneNodeSlurm()
    {
        Installed.Program("sbatch");
        Skip.IfNot(Environment.IsPrivilegedProcess, "The one-node Slurm is only known to work for root.");
        folder = new ScratchFolder();
        Ask("bash", Repository.File("bench/one-node-slurm"), "start", folder.Root, "MaxArraySize=3");
    }

    public string Settings => folder.PathOf("slurm.conf");

    /// <summary>What a process printed, once it has ended.</summary>
    public static Reply Finish(Process process)
    {
        using (process)
        {
            var output = process.StandardOutput.ReadToEndAsync();
            var error = process.StandardError.ReadToEndAsync();
            if (!process.WaitForExit(TimeSpan.FromMinutes(3)))
            {
                process.Kill(entireProcessTree: true);
                Assert.Fail($"It did not end: {error.Result}");
            }

            return new Reply(process.ExitCode, output.Result, error.Result);
        }
    }

    public string Ask(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        start.Environment["SLURM_CONF"] = Settings;
        var reply = Finish(Process.Start(start)!);
        Assert.True(reply.ExitCode == 0, reply.Error);
        return reply.Out;
    }

    public void Dispose()
    {
        Ask("bash", Repository.File("bench/one-node-slurm"), "stop", folder.Root);
        folder.Dispose();
    }
}
