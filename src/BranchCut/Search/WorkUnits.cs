namespace BranchCut;

/// <summary>Effort counted from sizes, at about a microsecond a unit, so that a search does not depend on the machine's speed.</summary>
internal static class WorkUnits
{
    public static long OfLp(int rows, int columns, long entries, int iterations) =>
        30 + ((rows + columns) / 6) + (entries / 30) + (iterations * (200 + (4L * rows) + (columns / 2) + (entries / 8)) / 100);

    public static long OfScan(long entries) => 1 + (entries / 500);
}
