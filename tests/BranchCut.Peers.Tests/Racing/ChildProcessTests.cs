using BranchCut.Peers.Racing;

namespace BranchCut.Peers.Tests.Racing;

public sealed class ChildProcessTests
{
    [SkippableFact]
    public async Task A_process_that_overruns_is_ended()
    {
        Skip.If(OperatingSystem.IsWindows(), "Windows has no sleep program.");

        var outcome = await ChildProcess.RunAsync("sleep", ["60"], ".", TimeSpan.FromMilliseconds(50), CancellationToken.None);

        Assert.Null(outcome.ExitCode);
    }
}
