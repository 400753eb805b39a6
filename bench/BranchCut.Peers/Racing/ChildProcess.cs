using System.ComponentModel;
using System.Diagnostics;

namespace BranchCut.Peers.Racing;

/// <summary>How a process ended. It has no exit code if it overran and was ended.</summary>
internal sealed record ProcessOutcome(int? ExitCode, string Output, string Errors, double Seconds)
{
    /// <summary>One line on what went wrong; a stack trace's frames say less than the message above them.</summary>
    public string Explanation
    {
        get
        {
            var lines = Errors.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
            var message = lines.LastOrDefault(line => !line.StartsWith("at ", StringComparison.Ordinal)) ?? "no message";
            return ExitCode is null ? "ended far past its limit" : $"exit code {ExitCode}: {message.Replace('\t', ' ')}";
        }
    }
}

/// <summary>Runs and times a process, and never leaves it behind.</summary>
internal static class ChildProcess
{
    public static async Task<ProcessOutcome> RunAsync(
        string program, IEnumerable<string> arguments, string folder, TimeSpan patience, CancellationToken cancellation)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        var stopwatch = Stopwatch.StartNew();
        using var process = Start(start);
        var output = process.StandardOutput.ReadToEndAsync(cancellation);
        var errors = process.StandardError.ReadToEndAsync(cancellation);
        try
        {
            await process.WaitForExitAsync(cancellation).WaitAsync(patience, cancellation);
            var seconds = stopwatch.Elapsed.TotalSeconds;
            return new ProcessOutcome(process.ExitCode, await output, await errors, seconds);
        }
        catch (TimeoutException)
        {
            return new ProcessOutcome(null, "", "", stopwatch.Elapsed.TotalSeconds);
        }
        finally
        {
            if (!process.HasExited)
            {
                process.Kill(entireProcessTree: true);
                await process.WaitForExitAsync(CancellationToken.None);
            }
        }
    }

    private static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception error)
        {
            throw new IOException(error.Message, error);
        }
    }
}
