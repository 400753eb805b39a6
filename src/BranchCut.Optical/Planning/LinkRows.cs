namespace BranchCut.Optical;

/// <summary>Finds the link of each row of a table. The rows of parallel links are taken in their order.</summary>
internal sealed class LinkRows(Table table, Network network)
{
    private readonly int sourceColumn = table.Column("source")!.Value;
    private readonly int targetColumn = table.Column("target")!.Value;
    private readonly Dictionary<int, SourceLine> taken = [];

    /// <summary>How many links have had a row.</summary>
    public int Count => taken.Count;

    /// <summary>A cell's whole number, or null if it is empty.</summary>
    public static int? Whole(TableRow row, int? column, string name, int most = int.MaxValue) => row.OptionalNumber(column) switch
    {
        null => null,
        >= 0 and var count when decimal.IsInteger(count) && count <= most => (int)count,
        var other => throw new InputException(
            row.Origin, FormattableString.Invariant($"{name} must be a whole number of at least 0, not \"{other}\"")),
    };

    /// <exception cref="InputException">The row names no link, or only links that have had their rows.</exception>
    public int Take(TableRow row)
    {
        var source = network.Require(row.Text(sourceColumn), row.Origin);
        var target = network.Require(row.Text(targetColumn), row.Origin);
        var links = Between(source, target);
        foreach (var link in links)
        {
            if (taken.TryAdd(link, row.Origin))
            {
                return link;
            }
        }

        var pair = network.Pair(source, target);
        var cause = links is [.., var last]
            ? $"there is no further link from {pair}: line {taken[last].Line} has it, and a row holds for both directions"
            : $"there is no link from {pair}";
        throw new InputException(row.Origin, cause);
    }

    /// <summary>How many links have had no row, though a parallel one has.</summary>
    public int CountPassedOver() =>
        network.Links.Count(link => !taken.ContainsKey(link.Index) && Between(link.Source, link.Target).Exists(taken.ContainsKey));

    private List<int> Between(int source, int target) =>
        [.. network.ArcsOut(source).ToArray().Where(arc => network.Head(arc) == target).Select(Network.LinkOf)];
}
