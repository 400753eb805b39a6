using System.Runtime.InteropServices;
using BranchCut.Cli;

using var cancellation = new CancellationTokenSource();

// The first signal ends the search, which still writes its result. A second one, later, ends the process.
// (A launcher may pass one Ctrl-C on twice within a moment.)
long? firstSignal = null;
void OnSignal(PosixSignalContext context)
{
    firstSignal ??= Environment.TickCount64;
    context.Cancel = Environment.TickCount64 - firstSignal < 500;
    cancellation.Cancel();
}

using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, OnSignal);
using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, OnSignal);
var isLive = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";
return Tool.Run(args, new Terminal(Console.Out, Console.Error, isLive, cancellation.Token));
