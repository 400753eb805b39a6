namespace BranchCut.Experiments.Campaigns;

/// <summary>What a run of ours says of its root node and its plug-ins.</summary>
/// <param name="RootLpBound">The root's bound before cuts.</param>
/// <param name="RootBound">The root's bound after them.</param>
/// <param name="Plugins">All that took part or were chosen, even if they were never called.</param>
internal sealed record Effort(double? RootLpBound, double? RootBound, IReadOnlyList<PluginStatistics> Plugins)
{
    private static readonly string[] ChosenKinds = ["separator", "heuristic", "relaxator"];

    /// <summary>The effort in a result file, or null if it has no statistics.</summary>
    public static Effort? In(Field file)
    {
        var statistics = file["statistics"];
        if (statistics.IsMissing)
        {
            return null;
        }

        var chosen =
            from kind in ChosenKinds
            let names = file["settings"][$"{kind}s"]
            where !names.IsMissing
            from name in names.Items
            select new PluginStatistics(kind, name.Text, 0, 0, 0, 0, 0);
        var plugins = statistics["plugins"].Select(Read).Concat(chosen);
        return new Effort(statistics["rootLpBound"].OptionalNumber, statistics["rootBound"].OptionalNumber, [.. plugins]);
    }

    /// <summary>The share of the distance from the first LP's bound to this design that the root closed. Null if there was none.</summary>
    public double? GapClosed(double? design) =>
        design - RootLpBound is { } gap && Math.Abs(gap) > 1e-9 * (1 + Math.Abs(design!.Value)) ? (RootBound - RootLpBound) / gap : null;

    private static PluginStatistics Read(Field plugin)
    {
        long Count(string name) => (long)plugin[name].Number;
        var seconds = plugin["seconds"].Number;
        return new(plugin["kind"].Text, plugin["name"].Text, Count("calls"), seconds, Count("found"), Count("kept"), Count("incumbents"));
    }
}
