using System.ComponentModel;
using System.Diagnostics;

namespace BranchCut.Experiments.Campaigns;

/// <summary>How a process ended.</summary>
/// <param name="Ending"><see cref="Ending.Finished"/> if it exited by itself, with whatever code.</param>
/// <param name="Code">Its exit code.</param>
/// <param name="Seconds">From its start to its end.</param>
/// <param name="Megabytes">The largest size that was seen.</param>
internal sealed record Exit(Ending Ending, int Code, double Seconds, double Megabytes);

/// <summary>Runs and times a process within its caps, and does not leave it behind.</summary>
/// <param name="Command">The program and its arguments. No shell sees them.</param>
/// <param name="Folder">Where it starts.</param>
/// <param name="Output">The file for its standard output, if that is kept.</param>
/// <param name="Log">The file for its standard error.</param>
internal sealed record CappedProcess(IReadOnlyList<string> Command, string Folder, string? Output, string Log)
{
    private static readonly TimeSpan Glance = TimeSpan.FromMilliseconds(100);

    // A process that it started may hold the pipes open after its own exit.
    private static readonly TimeSpan Drain = TimeSpan.FromSeconds(5);

    public Exit Run(RunLimits limits, CancellationToken cancellation)
    {
        using var output = Output is null ? Stream.Null : Create(Output);
        using var log = Create(Log);
        var start = new ProcessStartInfo(Programs.Find(Command[0], Folder) ?? Command[0], Command.Skip(1))
        {
            WorkingDirectory = Folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = new Process { StartInfo = start };
        var clock = Stopwatch.StartNew();
        try
        {
            process.Start();
        }
        catch (Win32Exception failure)
        {
            using var writer = new StreamWriter(log);
            writer.WriteLine(failure.Message);
            return new Exit(Ending.Refused, 0, 0, 0);
        }

        process.StandardInput.Close();
        Task[] copies = [Copy(process.StandardOutput, output), Copy(process.StandardError, log)];
        try
        {
            return Watch(process, clock, limits, cancellation);
        }
        finally
        {
            process.Kill(entireProcessTree: !process.HasExited);
            process.WaitForExit();
            Task.WhenAny(Task.WhenAll(copies), Task.Delay(Drain, CancellationToken.None)).Result.GetAwaiter().GetResult();
        }
    }

    private static FileStream Create(string path) => new(path, FileMode.Create, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);

    // On a thread of its own: a full pipe would stall the process, and its time, while the thread pool is busy.
    private static Task Copy(StreamReader pipe, Stream file) => Task.Factory.StartNew(
        () => pipe.BaseStream.CopyTo(file), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private static Exit Watch(Process process, Stopwatch clock, RunLimits limits, CancellationToken cancellation)
    {
        var megabytes = 0.0;
        while (!process.WaitForExit(Glance))
        {
            cancellation.ThrowIfCancellationRequested();
            megabytes = Math.Max(megabytes, ProcessMemory.Megabytes(process.Id));
            if (megabytes > limits.Megabytes || clock.Elapsed.TotalSeconds > limits.CapSeconds)
            {
                var ending = megabytes > limits.Megabytes ? Ending.OutOfMemory : Ending.Overran;
                return new Exit(ending, 0, clock.Elapsed.TotalSeconds, megabytes);
            }
        }

        return new Exit(Ending.Finished, process.ExitCode, clock.Elapsed.TotalSeconds, megabytes);
    }
}
