namespace BranchCut.Optical;

/// <summary>Costs for equal loads, from a table. The smooth cost is the line through the right ends of the steps.</summary>
internal sealed class BinomialCosts(int[] capacities, int arcCount) : ILinkCosts
{
    private readonly int[] counts = new int[arcCount];

    // By the count before a connection is added.
    private readonly double[] rise = new double[capacities[^1] + 1];
    private readonly int[] step = new int[capacities[^1] + 1];

    // Their sums, by the count.
    private readonly double[] guide = new double[capacities[^1] + 1];
    private readonly int[] needs = new int[capacities[^1] + 1];

    public double Total { get; private set; }

    public long Effort => 0;

    public void Reset(double stepWeight)
    {
        Array.Clear(counts);
        Total = 0;
        for (var k = 1; k < capacities.Length; k++)
        {
            // The last step is cut short by the number of connections, so it takes the width of the one before.
            var width = Math.Max(
                capacities[k] - capacities[k - 1], k > 1 && k == capacities.Length - 1 ? capacities[k - 1] - capacities[k - 2] : 0);
            for (var count = capacities[k - 1]; count < capacities[k]; count++)
            {
                step[count] = count == capacities[k - 1] ? 1 : 0;
                rise[count] = (stepWeight * step[count]) + ((1 - stepWeight) / width);
                guide[count + 1] = guide[count] + rise[count];
                needs[count + 1] = k;
            }
        }
    }

    public int WavelengthsOf(int arc) => needs[counts[arc]];

    public double GuideOf(int arc) => guide[counts[arc]];

    public double RiseIfAdded(int arc, int commodity) => rise[counts[arc]];

    public double FallIfRemoved(int arc, int commodity) => rise[counts[arc] - 1];

    public void Add(int arc, int commodity) => Total += step[counts[arc]++];

    public void Remove(int arc, int commodity) => Total -= step[--counts[arc]];
}
