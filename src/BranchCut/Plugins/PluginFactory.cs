using System.Diagnostics;

namespace BranchCut;

/// <summary>Makes the plug-in instances of one search, and adds up their tallies afterwards.</summary>
internal sealed class PluginFactory
{
    private readonly Lock gate = new();
    private readonly List<PluginCounters> all = [];

    public Plugin<T> Create<T>(PluginCatalog<T> catalog, string name)
        where T : class => new(() => catalog.Create(name), CountersFor(catalog.Kind, name));

    public List<Plugin<T>> Create<T>(PluginCatalog<T> catalog, List<string> names)
        where T : class => names.ConvertAll(name => Create(catalog, name));

    public PluginCounters CountersFor(string kind, string name)
    {
        lock (gate)
        {
            all.Add(new PluginCounters(kind, name));
            return all[^1];
        }
    }

    public List<PluginStatistics> Statistics()
    {
        var totals = new List<PluginStatistics>();
        foreach (var counters in all)
        {
            var index = totals.FindIndex(total => total.Kind == counters.Kind && total.Name == counters.Name);
            if (index < 0)
            {
                index = totals.Count;
                totals.Add(new PluginStatistics(counters.Kind, counters.Name, 0, 0, 0, 0, 0));
            }

            var sum = totals[index];
            totals[index] = sum with
            {
                Calls = sum.Calls + counters.Calls,
                Seconds = sum.Seconds + (counters.Ticks / (double)Stopwatch.Frequency),
                Found = sum.Found + counters.Found,
                Kept = sum.Kept + counters.Kept,
                Incumbents = sum.Incumbents + counters.Incumbents,
            };
        }

        return totals;
    }
}
