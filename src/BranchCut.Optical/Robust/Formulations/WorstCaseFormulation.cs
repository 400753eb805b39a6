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
        var usual = UsualTraffic();
        for (var link = 0; link < Loads.Length; link++)
        {
            Deadline.Check();
            if (hasNominalLoads)
            {
                Model.Add(Flows.AtMost(ArcUse.OfLink(link, values, 1 / Unit), [new Term(nominalLoads[link], -1)], 0), $"nominal_{link}");
            }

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
    private double[] UsualTraffic()
    {
        var problem = Provisioning.Problem;
        var demands = Provisioning.Demands;
        if (problem.Uncertainty is not HoseUncertainty hose)
        {
            var part = Math.Min(1, ((problem.Uncertainty as IntervalUncertainty)?.Budget ?? 0) / Math.Max(1, Provisioning.Copies.Sum()));
            return [.. demands.Select(demand => (double)demand.Value + (part * (double)(demand.Deviation ?? 0)))];
        }

        return HoseScaling.Within(hose.Bounds!, demands, [.. demands.Select(demand => (double)demand.Value)], rounds: 20);
    }
}
