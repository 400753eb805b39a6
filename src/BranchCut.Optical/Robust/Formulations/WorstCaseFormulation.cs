namespace BranchCut.Optical;

/// <summary>
/// Priced paths, and one variable for each link's worst load. It is at least the load of every traffic matrix; those rows are added
/// as points violate them, so the LP has a few for each link in place of one for each link and demand.
/// </summary>
internal sealed class WorstCaseFormulation : ShareFormulation
{
    public WorstCaseFormulation(Provisioning provisioning, Reductions reductions = Reductions.On)
        : base(provisioning, model => provisioning.CreatePaths(model, listsAll: false), fixesFreeCapacity: true, reductions)
    {
        var usual = UsualTraffic();
        for (var link = 0; link < Loads.Length; link++)
        {
            Deadline.Check();
            Model.Add(Carries(link, usual), $"usual_{link}");
        }

        Solver.Separators.Add("residual-capacity", () => new ResidualCapacitySeparator(this));
        UseOurSearch(nodeRounds: 10);
        if (IsUncertain)
        {
            Solver.LazyConstraints.Add("worst-case", () => new WorstCaseRows(this));
            Solver.Separators.Add("worst-case", () => new WorstCaseRows(this));
        }
    }

    private bool IsUncertain => Provisioning.Problem.Uncertainty is HoseUncertainty or IntervalUncertainty { Budget: > 0 };

    /// <summary>The row that makes a link carry a traffic matrix, given in DS3s by commodity.</summary>
    public Row Carries(int link, ReadOnlySpan<double> traffic) =>
        Flows.AtMost(ArcUse.OfLink(link, traffic, 1 / Unit), [new Term(Loads[link], -1)], 0);

    protected override MissingRows? CreateMissingRows() => IsUncertain ? new WorstCaseRows(this) : null;

    protected override IEnumerable<Term> LoadValues(int link, double[] shares, double load, WorstCase worstCase) =>
        [new Term(Loads[link], load / Unit)];

    /// <summary>A matrix of the set in which every demand has traffic, so that no path looks free to the first LP.</summary>
    private double[] UsualTraffic()
    {
        var problem = Provisioning.Problem;
        var demands = Provisioning.Commodities.Select(commodity => problem.Demands[commodity.Demand]).ToList();
        if (problem.Uncertainty is not HoseUncertainty hose)
        {
            var part = Math.Min(1, ((problem.Uncertainty as IntervalUncertainty)?.Budget ?? 0) / Math.Max(1, demands.Count));
            return [.. demands.Select(demand => (double)demand.Value + (part * (double)(demand.Deviation ?? 0)))];
        }

        return HoseScaling.Within(hose.Bounds!, demands, [.. demands.Select(demand => (double)demand.Value)], rounds: 20);
    }
}
