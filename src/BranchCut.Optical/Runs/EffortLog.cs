namespace BranchCut.Optical;

/// <summary>Adds up the statistics of a run's steps. The root bounds are those of the last search that had any.</summary>
internal sealed class EffortLog
{
    private readonly List<PluginStatistics> plugins = [];
    private SolverStatistics total = new();

    public long Work => total.Work;

    public long Nodes => total.Nodes;

    public void Add(SolverStatistics search)
    {
        total = total with
        {
            Nodes = total.Nodes + search.Nodes,
            LpSolves = total.LpSolves + search.LpSolves,
            LpIterations = total.LpIterations + search.LpIterations,
            LpSeconds = total.LpSeconds + search.LpSeconds,
            Work = total.Work + search.Work,
            RootLpBound = search.RootLpBound ?? total.RootLpBound,
            RootBound = search.RootBound ?? total.RootBound,
        };
        foreach (var plugin in search.Plugins)
        {
            Add(plugin, 0);
        }
    }

    public void Add(PluginStatistics step, long work)
    {
        total = total with { Work = total.Work + work };
        var index = plugins.FindIndex(known => known.Kind == step.Kind && known.Name == step.Name);
        if (index < 0)
        {
            plugins.Add(step);
            return;
        }

        var before = plugins[index];
        plugins[index] = before with
        {
            Calls = before.Calls + step.Calls,
            Seconds = before.Seconds + step.Seconds,
            Found = before.Found + step.Found,
            Kept = before.Kept + step.Kept,
            Incumbents = before.Incumbents + step.Incumbents,
        };
    }

    public void CountIncumbent(string finder) => Add(new PluginStatistics("heuristic", finder, 0, 0, 1, 0, 1), 0);

    public SolverStatistics Summarize() => total with { Plugins = plugins };
}
