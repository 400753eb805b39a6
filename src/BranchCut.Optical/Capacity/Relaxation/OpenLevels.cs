namespace BranchCut.Optical;

/// <summary>The levels of capacity that a node still allows on one arc, in rising order, and what each costs.</summary>
internal sealed class OpenLevels(int mostLevels)
{
    public int Count { get; private set; }

    public int[] Levels { get; } = new int[mostLevels];

    public double[] Costs { get; } = new double[mostLevels];

    public void Clear() => Count = 0;

    public void Add(int level, double cost)
    {
        Levels[Count] = level;
        Costs[Count++] = cost;
    }
}
