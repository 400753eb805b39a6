namespace BranchCut.Optical;

/// <summary>
/// A list of capacities that is really made of a few modules: each entry is a sum of them at their price, and each sum up to the largest
/// entry is on the list. Counting those modules gives the same designs with far fewer variables.
/// </summary>
internal sealed class ModuleList
{
    private readonly IReadOnlyList<CapacityModule> entries;

    private ModuleList(IReadOnlyList<CapacityModule> entries, List<CapacityModule> parts)
    {
        this.entries = entries;
        Parts = parts;
    }

    public IReadOnlyList<CapacityModule> Parts { get; }

    /// <summary>Null unless the list has that form.</summary>
    public static ModuleList? Of(IReadOnlyList<CapacityModule> entries)
    {
        var priceOf = entries.GroupBy(entry => entry.Size).ToDictionary(same => same.Key, same => same.Min(entry => entry.Price));
        var parts = new List<CapacityModule>();
        foreach (var (size, price) in priceOf.OrderBy(entry => entry.Key))
        {
            if (!parts.Exists(part => priceOf.TryGetValue(size - part.Size, out var rest) && rest + part.Price == price))
            {
                parts.Add(new CapacityModule(size, price));
            }
        }

        var largest = priceOf.Keys.DefaultIfEmpty().Max();
        bool IsListed(double size, double price) => size > largest || (priceOf.TryGetValue(size, out var listed) && listed <= price);
        var isClosed = priceOf.All(entry => parts.TrueForAll(part => IsListed(entry.Key + part.Size, entry.Value + part.Price)));

        // With whole sizes, every sum is exact.
        return isClosed && 2 * parts.Count < entries.Count && priceOf.Keys.All(double.IsInteger) ? new ModuleList(entries, parts) : null;
    }

    /// <summary>By entry, 1 for the one that has this capacity.</summary>
    public int[] Choose(double capacity)
    {
        var counts = new int[entries.Count];
        if (capacity > 0)
        {
            counts[entries.Index().Where(entry => entry.Item.Size == capacity).MinBy(entry => entry.Item.Price).Index] = 1;
        }

        return counts;
    }
}
