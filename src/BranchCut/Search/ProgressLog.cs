namespace BranchCut;

/// <summary>Tells the observers what happens, one at a time, and keeps the bounds over time.</summary>
internal sealed class ProgressLog(SharedSearch search, IReadOnlyList<Plugin<ISearchObserver>> observers)
{
    private readonly Lock gate = new();
    private readonly List<SearchProgress> history = [];
    private double bound = double.NegativeInfinity;

    public IReadOnlyList<SearchProgress> History => history;

    public void Report(SearchEventKind kind, string? finder = null)
    {
        lock (gate)
        {
            var now = search.Bound;
            var hasRisen = now > bound;
            bound = now;
            if (kind == SearchEventKind.Bound && !hasRisen)
            {
                return;
            }

            var progress = Snapshot();
            if (hasRisen || kind == SearchEventKind.Incumbent)
            {
                Record(progress);
            }

            if (hasRisen && kind != SearchEventKind.Bound)
            {
                Notify(new SearchEvent(SearchEventKind.Bound, progress, search.Incumbent.Solution, null));
            }

            Notify(new SearchEvent(kind, progress, search.Incumbent.Solution, finder));
        }
    }

    public SearchProgress Snapshot()
    {
        var now = search.Bound;
        var reported = double.IsFinite(now) ? (search.Problem.Sense * now) + 0.0 : (double?)null;
        return new SearchProgress(search.Seconds, search.Nodes, search.Open.Count, reported, search.Incumbent.Solution?.Objective);
    }

    // A bound that creeps up at every node would fill the file, so points within 2% of the time of the last are merged.
    private void Record(SearchProgress progress)
    {
        if (history is [.., var earlier, var last] && earlier.Objective == progress.Objective && last.Objective == progress.Objective
            && progress.Seconds < 1.02 * earlier.Seconds)
        {
            history[^1] = progress;
        }
        else
        {
            history.Add(progress);
        }
    }

    private void Notify(SearchEvent searchEvent)
    {
        foreach (var observer in observers)
        {
            observer.Call(searchEvent, static (plugin, argument) => plugin.Observe(argument));
        }
    }
}
