namespace BranchCut.Optical;

/// <summary>Finds the traffic matrix that loads a link most. An instance keeps buffers, so each thread needs its own.</summary>
internal abstract class WorstCase
{
    /// <summary>The work units of the last call.</summary>
    public long Work { get; protected set; }

    public static WorstCase For(RobustProblem problem, IReadOnlyList<Commodity> commodities)
    {
        var demands = commodities.Select(commodity => problem.Demands[commodity.Demand]).ToList();
        var copies = demands.ConvertAll(_ => 1);
        return problem.Uncertainty switch
        {
            HoseUncertainty hose => new HoseWorstCase([.. problem.Network.Nodes.Select(node => hose.Bounds![node.Index])], commodities),
            IntervalUncertainty interval => new IntervalWorstCase(demands, interval.Budget!.Value, copies),
            _ => new IntervalWorstCase(demands, budget: 0, copies),
        };
    }

    /// <summary>The worst load when commodity c puts shares[c] on the link; fills in a matrix that attains it, by commodity.</summary>
    public abstract double Find(ReadOnlySpan<double> shares, Span<double> traffic);

    /// <summary>The most traffic that can cross a cut.</summary>
    public abstract double Crossing(NodeSet nodes);
}
