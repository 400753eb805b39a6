using BranchCut.Experiments.Campaigns;
using BranchCut.Experiments.Documents;

namespace BranchCut.Experiments.Reports;

/// <summary>What an experimenter asks of a cut or a heuristic: how far the root node got, and what each plug-in did.</summary>
internal static class CampaignEffortTables
{
    /// <summary>A row for each case and setting, or null if no run has a root bound.</summary>
    public static Sheet? Roots(Comparison comparison)
    {
        IReadOnlyList<Cell> Row(string name, string setting, List<Effort> efforts)
        {
            var design = comparison.Values[name].Reference;
            return
            [
                name,
                setting,
                Amounts.Of(efforts.Average(effort => effort.RootLpBound)),
                Amounts.Of(efforts.Average(effort => effort.RootBound)),
                Amounts.Of(design),
                Cell.Percent(efforts.Average(effort => SearchProgress.GapBetween(design, effort.RootBound)), 2),
                Cell.Percent(efforts.Average(effort => effort.GapClosed(design))),
            ];
        }

        List<IReadOnlyList<Cell>> rows =
        [
            .. from run in comparison.Efforts
               where run.Value.RootBound is not null
               group run.Value by new { run.Key.Case, run.Key.Setting } into seeds
               select Row(seeds.Key.Case, seeds.Key.Setting, [.. seeds]),
        ];
        string[] headings = ["Case", "Setting", "Bound before cuts", "Root bound", "Best design", "Root gap", "Root gap closed"];
        return rows.Count == 0 ? null : new Sheet("roots", "The root node", headings, rows)
        {
            Notes =
            [
                "The gap closed is (root bound − bound before cuts) / (best design − bound before cuts). It is empty where the first LP "
                + "left no gap, or a relaxator bounded the root without an LP. Figures are means over the seeds.",
            ],
        };
    }

    /// <summary>A row for each setting and plug-in, or null if no run had any.</summary>
    public static Sheet? Plugins(Comparison comparison)
    {
        static IReadOnlyList<Cell> Row(Total total) =>
        [
            total.Setting,
            total.Name,
            total.Kind,
            Cell.Of(total.Runs.Sum(run => run.Calls)),
            Cell.Of(total.Runs.Sum(run => run.Found)),
            Cell.Of(total.Runs.Sum(run => run.Kept)),
            Cell.Of(total.Runs.Sum(run => run.Incumbents)),
            Cell.Of(total.Runs.Sum(run => run.Seconds), 3),
            total.HasFired ? "" : new Cell("never fired", Tone.Bad),
        ];
        string[] headings = ["Setting", "Plug-in", "Kind", "Calls", "Found", "Kept", "Incumbents", "Time (s)", "Remark"];
        return Totals(comparison) is not [_, ..] totals ? null : new Sheet("plugins", "Plug-ins", headings, totals.ConvertAll(Row))
        {
            Notes = ["Sums over a setting's runs. For a separator, Found counts its violated cuts, and Kept those that entered the LP."],
        };
    }

    /// <summary>A sentence for each setting of which some plug-in did nothing in any run.</summary>
    public static IEnumerable<string> NeverFired(Comparison comparison) =>
        from total in Totals(comparison)
        where !total.HasFired
        group $"{total.Name} ({total.Kind})" by total.Setting into idle
        select $"Never fired in the setting {idle.Key}: {string.Join(", ", idle)}.";

    private static List<Total> Totals(Comparison comparison) =>
    [
        .. from run in comparison.Efforts
           group run.Value by run.Key.Setting into setting
           from plugin in setting.SelectMany(effort => effort.Plugins).GroupBy(plugin => new { plugin.Kind, plugin.Name })
           where plugin.Key.Kind is not ("engine" or "observer")
           select new Total(setting.Key, plugin.Key.Kind, plugin.Key.Name, [.. plugin]),
    ];

    private sealed record Total(string Setting, string Kind, string Name, List<PluginStatistics> Runs)
    {
        // A separator or a heuristic is there to find something. The other kinds do their work whenever they are asked.
        public bool HasFired => Runs.Exists(run => Kind is "separator" or "heuristic" ? run.Found + run.Incumbents > 0 : run.Calls > 0);
    }
}
