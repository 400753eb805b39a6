using System.Numerics.Tensors;

namespace BranchCut.Optical;

/// <summary>
/// Priced paths, and one variable for each link's worst load. It is at least the load of every traffic matrix; those rows are added
/// as points violate them, so the LP has a few for each link in place of one for each link and demand.
/// </summary>
internal sealed class WorstCaseFormulation : ShareFormulation
{
    private readonly double[] values;

    // With intervals: each link's load without deviations. A row then lists only the few demands that deviate.
    private readonly Variable[] nominalLoads;

    public WorstCaseFormulation(Provisioning provisioning, Reductions reductions = Reductions.On)
        : base(provisioning, model => provisioning.CreatePaths(model, listsAll: false), fixesFreeCapacity: true, reductions)
    {
        values = [.. provisioning.Demands.Select(demand => (double)demand.Value)];
        var hasNominalLoads = provisioning.Problem.Uncertainty is IntervalUncertainty { Budget: > 0 };
        nominalLoads = hasNominalLoads ? [.. Loads.Select((load, link) => Model.AddContinuous($"nominal_{link}", 0, load.Upper))] : [];
        Likelihoods = FindLikelihoods();
        var usual = provisioning.Problem.Uncertainty is HoseUncertainty hose ? UsualTraffic(hose) : null;
        var worstCase = provisioning.CreateWorstCase();
        var likely = new double[values.Length];
        for (var link = 0; link < Loads.Length; link++)
        {
            Deadline.Check();
            if (hasNominalLoads)
            {
                Model.Add(Flows.AtMost(ArcUse.OfLink(link, values, 1 / Unit), [new Term(nominalLoads[link], -1)], 0), $"nominal_{link}");
            }

            if (usual is null)
            {
                worstCase.Find(Likelihoods[link], likely);
            }

            Model.Add(Carries(link, usual ?? likely), $"usual_{link}");
        }

        Solver.Separators.Add("residual-capacity", () => new ResidualCapacitySeparator(this));
        UseOurSearch(nodeRounds: 10);
        if (IsUncertain)
        {
            Solver.LazyConstraints.Add("worst-case", () => new WorstCaseRows(this));
            Solver.Separators.Add("worst-case", () => new WorstCaseRows(this));
        }
    }

    /// <summary>By link and then by commodity, a guess at the share before any LP. It is never zero.</summary>
    public double[][] Likelihoods { get; }

    private bool IsUncertain => Provisioning.Problem.Uncertainty is HoseUncertainty or IntervalUncertainty { Budget: > 0 };

    /// <summary>The row that makes a link carry a traffic matrix, given in DS3s by commodity.</summary>
    public Row Carries(int link, ReadOnlySpan<double> traffic)
    {
        if (nominalLoads is [])
        {
            return Flows.AtMost(ArcUse.OfLink(link, traffic, 1 / Unit), [new Term(Loads[link], -1)], 0);
        }

        var deviations = new double[traffic.Length];
        TensorPrimitives.Subtract(traffic, values, deviations);
        return Flows.AtMost(ArcUse.OfLink(link, deviations, 1 / Unit), [new Term(nominalLoads[link], 1), new Term(Loads[link], -1)], 0);
    }

    protected override MissingRows? CreateMissingRows() => IsUncertain ? new WorstCaseRows(this) : null;

    protected override IEnumerable<Term> LoadValues(int link, double[] shares, double load, WorstCase worstCase) =>
        nominalLoads is []
            ? [new Term(Loads[link], load / Unit)]
            : [new Term(Loads[link], load / Unit), new Term(nominalLoads[link], TensorPrimitives.Dot<double>(values, shares) / Unit)];

    /// <summary>A matrix of the set in which every demand has traffic, so that no path looks free to the first LP.</summary>
    private double[] UsualTraffic(HoseUncertainty hose) => HoseScaling.Within(hose.Bounds!, Provisioning.Demands, [.. values], rounds: 20);

    // Each hop of a detour over the link makes it ten times less likely.
    private double[][] FindLikelihoods()
    {
        var distances = new NodeDistances(Network);
        double Over(Commodity own, int tail, int head) => distances.Hops(own.Source, tail) + 1 + distances.Hops(own.Target, head);
        double Likelihood(Link link, Commodity own)
        {
            var hops = Math.Min(Over(own, link.Source, link.Target), Over(own, link.Target, link.Source));
            return double.IsFinite(hops) ? Math.Pow(0.1, Math.Min(20, hops - distances.Hops(own.Source, own.Target))) : 1e-20;
        }

        double[] OfLink(Link link)
        {
            Deadline.Check();
            return [.. Provisioning.Commodities.Select(own => Likelihood(link, own))];
        }

        return [.. Network.Links.Select(OfLink)];
    }
}
