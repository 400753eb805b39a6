namespace BranchCut;

/// <summary>
/// What the bound gains for each unit of a <see cref="SpreadSplit"/>'s distance. It is learned from the latest splits at the same
/// place, as pseudocosts are. The prover compiles this file too.
/// </summary>
/// <typeparam name="TPlace">What tells one split from another.</typeparam>
/// <param name="costUnit">The rate that is expected before any has been seen.</param>
internal sealed class GainRates<TPlace>(double costUnit)
    where TPlace : notnull
{
    private const double LeastDistance = 0.05;
    private const double Memory = 0.9;

    // Both have the lower side first, and then the upper.
    private readonly Dictionary<TPlace, Mean>[] byPlace = [[], []];
    private readonly Mean[] overall = new Mean[2];

    /// <summary>All that was learned, for a checkpoint.</summary>
    public IEnumerable<Entry> Entries =>
        byPlace.SelectMany((rates, side) => rates.Select(rate => new Entry(rate.Key, IsUp: side == 1, rate.Value.Sum, rate.Value.Count)));

    /// <summary>The rate at this place, or that of all places if this one is new.</summary>
    public double Of(TPlace place, bool isUp)
    {
        var side = SideOf(isUp);
        var mean = byPlace[side].GetValueOrDefault(place, overall[side]);
        return mean.Count > 0 ? Math.Max(mean.Sum / mean.Count, 1e-6 * costUnit) : costUnit;
    }

    public void Record(TPlace place, bool isUp, double gain, double distance)
    {
        var side = SideOf(isUp);
        var rate = Math.Max(0, gain) / Math.Max(distance, LeastDistance);
        var own = byPlace[side].GetValueOrDefault(place);
        byPlace[side][place] = new Mean((Memory * own.Sum) + rate, (Memory * own.Count) + 1);
        overall[side] = new Mean(overall[side].Sum + rate, overall[side].Count + 1);
    }

    public void Restore(Entry entry)
    {
        var side = SideOf(entry.IsUp);
        byPlace[side][entry.Place] = new Mean(entry.Sum, entry.Count);
        overall[side] = new Mean(overall[side].Sum + entry.Sum, overall[side].Count + entry.Count);
    }

    private static int SideOf(bool isUp) => isUp ? 1 : 0;

    /// <summary>The weighted sum and count of the rates seen on one side of a place.</summary>
    public sealed record Entry(TPlace Place, bool IsUp, double Sum, double Count);

    private readonly record struct Mean(double Sum, double Count);
}
