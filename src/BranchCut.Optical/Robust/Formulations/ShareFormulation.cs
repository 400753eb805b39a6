namespace BranchCut.Optical;

/// <summary>A formulation that has variables for the demands' shares, and one for each link's worst load.</summary>
internal abstract class ShareFormulation : RobustFormulation
{
    protected ShareFormulation(
        Provisioning provisioning, Func<Model, IFlowVariables> createFlows, bool fixesFreeCapacity, Reductions reductions)
        : base(provisioning, fixesFreeCapacity, reductions)
    {
        Flows = createFlows(Model);
        Loads = [.. Network.Links.Select(link => Model.AddContinuous($"load_{link.Index}", 0, provisioning.MaxLoad / Unit))];
        int[] tiny = [.. Enumerable.Range(0, provisioning.Commodities.Count).Where(c => provisioning.IsTiny(provisioning.PeakOf(c)))];
        for (var link = 0; link < Loads.Length; link++)
        {
            AddCapacityRows(link, Loads[link]);
            foreach (var (module, count) in tiny is [] ? [] : ModulesOf(link))
            {
                var shares = new ArcUse(2 * link, tiny) { BothWays = true };
                Model.Add(Flows.AtMost(shares, [new Term(count, -tiny.Length)], 0), $"tiny_{module.Name}_{link}");
            }
        }

        SetObjective(Loads);
        Model.Meaning = (NetworkModel)Model.Meaning! with { Flows = Flows.ByDemand() };
        (Flows as PathFlows)?.AddPricerTo(Solver);
    }

    public IFlowVariables Flows { get; }

    /// <summary>By link, in <see cref="Provisioning.Unit"/>s.</summary>
    public Variable[] Loads { get; }

    public override List<UsedPath> RoutingAt(IReadOnlyList<Variable> variables, ReadOnlySpan<double> values) =>
        Provisioning.Normalized(Flows.Used(variables, values));

    protected override List<Term> RoutingValues(List<UsedPath> routing, Func<Column, Variable> addColumn) =>
        Flows.Encode(routing, addColumn);
}
