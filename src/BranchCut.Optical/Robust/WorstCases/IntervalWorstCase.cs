namespace BranchCut.Optical;

/// <summary>The values, and as many of the largest deviations on the link as the budget allows.</summary>
internal sealed class IntervalWorstCase(IReadOnlyList<Demand> demands, double budget) : WorstCase
{
    private readonly double[] values = [.. demands.Select(demand => (double)demand.Value)];
    private readonly double[] deviations = [.. demands.Select(demand => (double)(demand.Deviation ?? 0))];
    private readonly double[] keys = new double[demands.Count];
    private readonly int[] order = new int[demands.Count];

    public override double Find(ReadOnlySpan<double> shares, Span<double> traffic)
    {
        values.CopyTo(traffic);
        var load = 0.0;
        var count = 0;
        for (var c = 0; c < values.Length; c++)
        {
            load += values[c] * shares[c];
            if (budget > 0 && shares[c] * deviations[c] > 0)
            {
                keys[count] = -shares[c] * deviations[c];
                order[count++] = c;
            }
        }

        Array.Sort(keys, order, 0, count);
        for (var rank = 0; rank < count && rank < budget; rank++)
        {
            var part = Math.Min(1, budget - rank);
            traffic[order[rank]] += part * deviations[order[rank]];
            load -= part * keys[rank];
        }

        Work = 1 + (values.Length / 200) + (count / 20);
        return load;
    }
}
