namespace BranchCut.Optical.Tests;

/// <summary>A user's side constraint: each of the first two demands may have only so much flow for a unit of capacity.</summary>
internal sealed record FlowRule(double PerUnit)
{
    private const int Demands = 2;

    /// <summary>Adds it to a peer's model, for one demand.</summary>
    public void AddTo(Model model, int demand, IReadOnlyList<LinearExpression> flows, IReadOnlyList<LinearExpression> capacities)
    {
        for (var lane = 0; lane < capacities.Count && demand < Demands; lane++)
        {
            model.Add(flows[lane] <= PerUnit * capacities[lane]);
        }
    }

    /// <summary>The settings with it, as a plug-in would write it.</summary>
    public RunSettings On(RunSettings settings, Func<NetworkModel, IReadOnlyList<LinearExpression>> capacitiesOf) => settings with
    {
        Configure = solver =>
        {
            var meaning = (NetworkModel)solver.Model.Meaning!;
            var capacities = capacitiesOf(meaning);
            var isByArc = capacities.Count == meaning.Network.ArcCount;
            foreach (var (lane, capacity) in capacities.Index())
            {
                for (var demand = 0; demand < Math.Min(Demands, meaning.Demands.Count); demand++)
                {
                    solver.Model.Add((isByArc ? meaning.Flow(demand, lane) : meaning.FlowOnLink(demand, lane)) <= PerUnit * capacity);
                }
            }
        },
    };
}
