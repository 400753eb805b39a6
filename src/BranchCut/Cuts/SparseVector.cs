namespace BranchCut;

/// <summary>A dense accumulator that remembers where it is not zero, so that it clears in the time that it took to fill.</summary>
internal sealed class SparseVector
{
    private double[] values = [];
    private bool[] isListed = [];

    public List<int> Support { get; } = [];

    public double this[int index] => values[index];

    public void Reset(int length)
    {
        foreach (var index in Support)
        {
            values[index] = 0;
            isListed[index] = false;
        }

        Support.Clear();
        if (values.Length < length)
        {
            values = new double[2 * length];
            isListed = new bool[2 * length];
        }
    }

    public void Add(int index, double value)
    {
        if (!isListed[index])
        {
            isListed[index] = true;
            Support.Add(index);
        }

        // What is left when two terms cancel is rounding error.
        var sum = values[index] + value;
        values[index] = Math.Abs(sum) <= 1e-14 * Math.Abs(value) ? 0 : sum;
    }

    public void Add(Row row, double weight)
    {
        var indices = row.Indices;
        var coefficients = row.Coefficients;
        for (var k = 0; k < indices.Length; k++)
        {
            Add(indices[k], weight * coefficients[k]);
        }
    }
}
