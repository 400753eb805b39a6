namespace BranchCut.Testing;

/// <summary>The scenario arithmetic in plain loops: the reference for tests and benchmarks.</summary>
internal static class ScalarKernel
{
    public static void Sum(byte[][] rows, int[] connections, int[] loads)
    {
        Array.Clear(loads);
        foreach (var connection in connections)
        {
            var row = rows[connection];
            for (var s = 0; s < loads.Length; s++)
            {
                loads[s] += row[s];
            }
        }
    }

    public static int CountAbove(int[] loads, int capacity)
    {
        var count = 0;
        foreach (var load in loads)
        {
            count += load > capacity ? 1 : 0;
        }

        return count;
    }

    public static int Excess(byte[][] rows, int scenario, int other) => rows.Count(row => row[scenario] > row[other]);
}
