namespace BranchCut.Cli;

/// <summary>Shows the search on standard error: a line for each incumbent, and its state either live or every few seconds.</summary>
internal sealed class ProgressDisplay : ISearchObserver, IDisposable
{
    private const string EraseLine = "\r\e[K";
    private const double PipeInterval = 5;

    private readonly Lock gate = new();
    private readonly Terminal terminal;
    private readonly Timer? ticker;
    private SearchProgress? latest;
    private double lastLine;

    public ProgressDisplay(Terminal terminal)
    {
        this.terminal = terminal;
        ticker = terminal.IsLive ? new Timer(_ => Redraw(), null, dueTime: 200, period: 200) : null;
    }

    public void Observe(SearchEvent searchEvent)
    {
        lock (gate)
        {
            latest = searchEvent.Progress;
            var isDue = !terminal.IsLive && terminal.Elapsed.TotalSeconds > lastLine + PipeInterval;
            if (searchEvent.Kind == SearchEventKind.Incumbent || isDue)
            {
                lastLine = terminal.Elapsed.TotalSeconds;
                terminal.Error.Write(terminal.IsLive ? EraseLine : "");
                terminal.Note($"{Line(latest)}  {searchEvent.Finder}".TrimEnd());
            }
        }
    }

    public void Dispose()
    {
        ticker?.Dispose();
        lock (gate)
        {
            terminal.Error.Write(terminal.IsLive && latest is not null ? EraseLine : "");
            latest = null;
        }
    }

    private void Redraw()
    {
        lock (gate)
        {
            terminal.Error.Write(latest is null ? "" : EraseLine + Line(latest));
        }
    }

    private string Line(SearchProgress progress) =>
        $"{Figures.Seconds(terminal.Elapsed.TotalSeconds),9}  nodes {progress.Nodes,-6} bound {Figures.Value(progress.Bound),-7} "
        + $"incumbent {Figures.Value(progress.Objective),-7} gap {Figures.Percent(progress.Gap)}";
}
