namespace BranchCut.Optical;

/// <summary>
/// How few wavelengths several arcs need to carry some connections between them. The quantile is not always subadditive, so
/// spreading connections can beat one arc, and a dynamic program tries every split.
/// </summary>
/// <param name="capacities">The connections that one arc carries with 0, 1, 2, ... wavelengths.</param>
internal sealed class CapacitySplit(int[] capacities)
{
    // The table is quadratic in the wavelengths. Beyond this many, rounding one cutset up gains nothing anyway.
    private const int MaxWavelengths = 1500;

    private readonly Lock gate = new();

    // carried[m][k] is the most connections on m + 1 arcs with k wavelengths in all.
    private readonly List<int[]> carried = [capacities[..Math.Min(capacities.Length, MaxWavelengths)]];

    public int FewestWavelengths(int connections, int arcs)
    {
        lock (gate)
        {
            while (carried.Count < arcs)
            {
                carried.Add(WithOneMoreArc(carried[^1]));
            }

            var enough = Array.FindIndex(carried[arcs - 1], count => count >= connections);
            return enough >= 0 ? enough : carried[0].Length;
        }
    }

    private int[] WithOneMoreArc(int[] before)
    {
        var after = new int[before.Length];
        for (var total = 0; total < after.Length; total++)
        {
            for (var own = 0; own <= total; own++)
            {
                after[total] = Math.Max(after[total], capacities[own] + before[total - own]);
            }
        }

        return after;
    }
}
