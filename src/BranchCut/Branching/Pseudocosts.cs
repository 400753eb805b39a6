namespace BranchCut;

/// <summary>For each variable and direction, the mean rise of the LP value per unit of rounding. All threads share it.</summary>
public sealed class Pseudocosts
{
    private readonly Lock gate = new();
    private readonly Mean[] overall = new Mean[2];
    private volatile Mean[] means = [];

    internal Pseudocosts()
    {
    }

    /// <summary>The expected rise in this child. A variable without a record gets the mean of all.</summary>
    public double Gain(Candidate candidate, bool up)
    {
        var own = MeanOf(candidate, up);
        var mean = own.Count > 0 ? own : overall[up ? 1 : 0];
        return candidate.Origin(up).Distance * (mean.Count > 0 ? mean.Sum / mean.Count : 1);
    }

    /// <summary>How many rises are on record for this variable and direction.</summary>
    public int Count(Candidate candidate, bool up) => MeanOf(candidate, up).Count;

    /// <summary>Records a rise that a probe has shown.</summary>
    public void Record(Candidate candidate, bool up, double gain) => Record(candidate.Origin(up), gain);

    internal void Record(BranchOrigin origin, double gain)
    {
        if (!double.IsFinite(gain))
        {
            return;
        }

        // A tiny distance would turn an ordinary gain into a huge rate.
        var rate = Math.Max(0, gain) / Math.Max(origin.Distance, 0.01);
        Add(origin.Index, origin.IsUp, rate, 1);
    }

    internal List<SavedRate> Save()
    {
        lock (gate)
        {
            var recorded = means.Index().Where(slot => slot.Item.Count > 0);
            return [.. recorded.Select(slot => new SavedRate(slot.Index / 2, slot.Index % 2 == 1, slot.Item.Sum, slot.Item.Count))];
        }
    }

    internal void Restore(SavedRate[] rates) => Array.ForEach(rates, rate => Add(rate.Index, rate.IsUp, rate.Sum, (int)rate.Count));

    private void Add(int index, bool isUp, double sum, int count)
    {
        var side = isUp ? 1 : 0;
        var slot = (2 * index) + side;
        lock (gate)
        {
            var table = means;
            if (slot >= table.Length)
            {
                Array.Resize(ref table, 2 * (slot + 1));
                means = table;
            }

            table[slot] = new Mean(table[slot].Sum + sum, table[slot].Count + count);
            overall[side] = new Mean(overall[side].Sum + sum, overall[side].Count + count);
        }
    }

    // Read without the lock: a mean that is half updated only guides a choice.
    private Mean MeanOf(Candidate candidate, bool up)
    {
        var table = means;
        var slot = (2 * candidate.Variable.Index) + (up ? 1 : 0);
        return slot < table.Length ? table[slot] : default;
    }

    private readonly record struct Mean(double Sum, int Count);
}
