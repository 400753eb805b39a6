using System.Diagnostics;

namespace BranchCut.Experiments.Campaigns;

/// <summary>
/// Ends a process and its descendants if we are killed, when no code of ours can. It is a shell that waits on a pipe, which the
/// system closes at our death. Where there is no such shell, it does nothing.
/// </summary>
internal sealed class Watchdog : IDisposable
{
    private const string Shell = "/bin/sh";

    // A process is stopped before its children are listed, so that it starts no more.
    private const string Script = """
        exec >/dev/null 2>&1
        trap '' INT TERM HUP
        end() {
          kill -STOP "$1" || return
          for child in $(cat /proc/"$1"/task/*/children || pgrep -P "$1"); do end "$child"; done
          kill -KILL "$1"
        }
        read -r watched && [ -n "$watched" ] && { read -r released || end "$watched"; }
        """;

    private readonly Process? shell =
        File.Exists(Shell) ? Process.Start(new ProcessStartInfo(Shell, ["-c", Script]) { RedirectStandardInput = true }) : null;

    public void Watch(Process process) => Tell(PlannedRun.Text(process.Id));

    public void Dispose()
    {
        Tell("");
        shell?.WaitForExit();
        shell?.Dispose();
    }

    private void Tell(string line)
    {
        try
        {
            shell?.StandardInput.BaseStream.Write(System.Text.Encoding.ASCII.GetBytes(line + "\n"));
        }
        catch (IOException)
        {
            // Someone has ended the shell. The run itself is none the worse.
        }
    }
}
