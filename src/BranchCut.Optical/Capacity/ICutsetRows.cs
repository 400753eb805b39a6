namespace BranchCut.Optical;

/// <summary>The rows that a cutset gives, for the <see cref="CutsetSeparator"/>. Each thread has its own.</summary>
internal interface ICutsetRows
{
    /// <summary>Takes the point, and fills in each arc's capacity there, in units of about one module.</summary>
    void Read(SeparationContext context, double[] capacityByArc);

    /// <summary>The least slack of the set's rows at the point, in such units.</summary>
    double Slack(CutsetNeed set);

    /// <summary>How far the capacity lies above the need before rounding. The search moves toward sets with little of it.</summary>
    double Surplus(CutsetNeed set);

    /// <summary>Offers the rows of a set whose slack is negative.</summary>
    void Offer(SeparationContext context, CutsetNeed set);
}

/// <summary>Σ over the arcs that leave S of capacity ≥ ⌈what S needs⌉, where each arc has one integer variable.</summary>
/// <param name="needs">What each set needs.</param>
/// <param name="losesAnArc">Whether the need must be met after losing any one arc. The sum then leaves out the largest.</param>
internal sealed class UnitCutsetRows(CutsetNeeds needs, bool losesAnArc) : ICutsetRows
{
    private double[] capacity = [];

    public void Read(SeparationContext context, double[] capacityByArc) => needs.ReadCapacities(context, capacity = capacityByArc);

    public double Slack(CutsetNeed set) => Carried(set) - set.Units;

    public double Surplus(CutsetNeed set) => Carried(set) - set.Need;

    public void Offer(SeparationContext context, CutsetNeed set)
    {
        var lost = LostArc(set);
        context.Add(needs.AtLeast(set.Cutset.Arcs.Where(arc => arc != lost), set.Units));
    }

    private double Carried(CutsetNeed set) => set.Carried(capacity) - (LostArc(set) is { } lost ? capacity[lost] : 0);

    private int? LostArc(CutsetNeed set)
    {
        int? largest = null;
        foreach (var arc in losesAnArc ? set.Cutset.Arcs : [])
        {
            largest = largest is { } other && capacity[other] >= capacity[arc] ? other : arc;
        }

        return largest;
    }
}
