using System.Runtime.CompilerServices;

namespace BranchCut.Optical;

/// <summary>The values, and as many of the largest deviations on the link as the budget allows.</summary>
/// <param name="demands">By commodity.</param>
/// <param name="budget">How many demands may deviate at once.</param>
/// <param name="copies">By commodity, how many equal demands it is the sum of. Each takes its own part of the budget.</param>
internal sealed class IntervalWorstCase(IReadOnlyList<Demand> demands, double budget, IReadOnlyList<int> copies) : WorstCase
{
    private readonly double[] values = [.. demands.Select(demand => (double)demand.Value)];
    private readonly int[] counts = [.. copies];

    // Of one copy.
    private readonly double[] deviations = [.. demands.Zip(copies, (demand, count) => (double)(demand.Deviation ?? 0) / count)];
    private readonly double[] keys = new double[demands.Count];
    private readonly int[] order = new int[demands.Count];
    private readonly int[] sources = [.. demands.Select(demand => demand.Source)];
    private readonly int[] targets = [.. demands.Select(demand => demand.Target)];
    private int[]? byDeviation;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double Crossing(NodeSet nodes)
    {
        var load = 0.0;
        for (var c = 0; c < values.Length; c++)
        {
            load += values[c] * nodes.Separates(sources[c], targets[c]);
        }

        byDeviation ??= [.. Enumerable.Range(0, values.Length).OrderByDescending(c => deviations[c])];
        var left = budget;
        for (var rank = 0; rank < byDeviation.Length && left > 0; rank++)
        {
            var c = byDeviation[rank];
            var part = Math.Min(left, counts[c] * nodes.Separates(sources[c], targets[c]));
            load += part * deviations[c];
            left -= part;
        }

        return load;
    }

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
        var left = budget;
        for (var rank = 0; rank < count && left > 0; rank++)
        {
            var part = Math.Min(left, counts[order[rank]]);
            left -= part;
            traffic[order[rank]] += part * deviations[order[rank]];
            load -= part * keys[rank];
        }

        Work = 1 + (values.Length / 200) + (count / 20);
        return load;
    }
}
