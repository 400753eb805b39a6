namespace BranchCut.Optical;

/// <summary>
/// Priced paths, and one variable for each link's worst load. It is at least the load of every traffic matrix; those rows are added
/// as points violate them, so the LP has a few for each link in place of one for each link and demand.
/// </summary>
internal sealed class PathFormulation : RobustFormulation
{
    public PathFormulation(Provisioning provisioning)
        : base(provisioning, model => CreateFlows(model, provisioning), fixesFreeCapacity: true)
    {
        Loads = [.. Network.Links.Select(link => Model.AddContinuous($"load_{link.Index}", 0, provisioning.MaxLoad / Unit))];
        var usual = UsualTraffic();
        for (var link = 0; link < Loads.Length; link++)
        {
            Model.Add(Carries(link, usual), $"usual_{link}");
            AddCapacityRows(link, Loads[link]);
        }

        SetObjective(Loads);
        ((PathFlows)Flows).AddPricerTo(Solver);
        Solver.Separators.SetDefaults("cutset", "partition", "residual-capacity");
        Solver.Heuristics.SetDefaults("slope-scaling", "round-and-reroute", "take-out", "rins");
        if (IsUncertain)
        {
            Solver.LazyConstraints.Add("worst-case", () => new WorstCaseRows(this));
            Solver.Separators.Add("worst-case", () => new WorstCaseRows(this));
        }

        Solver.UsesSteepestEdge = Tune.Int("DSE", 0) == 1;
        Solver.Cuts = new CutSettings
        {
            RootRounds = 1000,
            StallRounds = Tune.Int("SR", 10),
            NodeRounds = Tune.Int("NR", 10),
            CutsPerRound = Tune.Int("CPR", 100),
            MaxParallelism = Tune.Num("PAR", 0.98),
            LpAge = Tune.Int("AGE", 8),
            PoolAge = Tune.Int("PAGE", 100),
        };
    }

    /// <summary>By link, in channels.</summary>
    public Variable[] Loads { get; }

    private bool IsUncertain => Provisioning.Problem.Uncertainty is HoseUncertainty or IntervalUncertainty { Budget: > 0 };

    /// <summary>The row that makes a link carry a traffic matrix, given in DS3s by commodity.</summary>
    public Row Carries(int link, ReadOnlySpan<double> traffic) => Flows.AtMost(ArcUse.OfLink(link, traffic, 1 / Unit), [new Term(Loads[link], -1)], 0);

    public override IMissingRows? CreateMissingRows() => IsUncertain ? new WorstCaseRows(this) : null;

    protected override IEnumerable<Term> LoadValues(int link, double[] shares, double load, WorstCase worstCase) => [new Term(Loads[link], load / Unit)];

    private static PathFlows CreateFlows(Model model, Provisioning provisioning) =>
        new(model, provisioning.Network, provisioning.Commodities, new PathOptions { IsInteger = false, Allowed = provisioning.Allowed });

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
