namespace BranchCut.Cli;

/// <summary>Tells what was installed from what was bought, in a summary whose table has a row for each link.</summary>
internal static class Purchases
{
    public static Summary AddTo(Summary summary, StoredDesign design)
    {
        if (design is not { Installed: { } installed, Bought: { } bought })
        {
            return summary;
        }

        string[] headings = design.IsDirected ? ["installed", "bought", "bought back"] : ["installed", "bought"];
        string[] Cells(int link)
        {
            var lane = design.LaneOf(2 * link);
            double[] counts = design.IsDirected ? [installed[lane], bought[lane], bought[lane + 1]] : [installed[lane], bought[lane]];
            return Array.ConvertAll(counts, count => Figures.Value(count));
        }

        return summary with
        {
            Design = [.. summary.Design.Select(string[] (row, index) => [.. row, .. index == 0 ? headings : Cells(index - 1)])],
            Facts = [["capacity", $"{Figures.Value(installed.Sum())} installed, {Figures.Value(bought.Sum())} bought"], .. summary.Facts],
        };
    }
}
