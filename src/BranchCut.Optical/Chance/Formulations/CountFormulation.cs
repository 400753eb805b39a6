namespace BranchCut.Optical;

/// <summary>
/// The paper's Formulation 2, for equal loads: arc flows, and a binary y(i, a) that says that arc a carries i connections.
/// It has the level i = 0 that the paper leaves out, without which no arc could stay empty.
/// </summary>
internal sealed class CountFormulation : ChanceFormulation
{
    private readonly IFlowVariables flows;
    private readonly Variable[][] carries;

    public CountFormulation(BinomialDimensioning dimensioning, Reductions reductions = Reductions.On)
        : base(dimensioning)
    {
        var counts = Enumerable.Range(0, dimensioning.Problem.Connections + 1).ToList();
        ModelSize.Require(2.0 * counts.Count * Network.ArcCount, "the default formulation is far smaller");
        flows = UnitFlows.Create(Model, Network, dimensioning.Commodities);
        carries = new Variable[Network.ArcCount][];
        var byDemand = flows.ByDemand();
        for (var arc = 0; arc < Network.ArcCount; arc++)
        {
            var most = Problem.Links.Most(Network.LinkOf(arc));
            var y = carries[arc] = [.. counts.Select(i => Model.AddInteger($"y_{i}_{arc}", 0, dimensioning.Need(i) <= most ? 1 : 0))];
            var connections = byDemand.Total(dimensioning.Commodities, arc);
            Model.Add(connections == counts.Sum(i => i * y[i]), $"count_{arc}");
            Model.AddChoice(y, $"level_{arc}");
        }

        LinearExpression Needed(Variable[] y, int arc) => counts.Sum(i => Problem.AtLeastInstalled(dimensioning.Need(i), arc) * y[i]);
        LinearExpression[] wavelengths = [.. carries.Select(Needed)];
        if (reductions == Reductions.Off)
        {
            wavelengths = [.. wavelengths.Select((needed, arc) => needed + Model.AddInteger($"spare_{arc}"))];
            foreach (var (arc, count) in wavelengths.Index().Where(arc => Problem.Links[Network.LinkOf(arc.Index)].Max is not null))
            {
                Model.Add(count <= Problem.Links.Most(Network.LinkOf(arc)), $"most_{arc}");
            }
        }

        Minimize(wavelengths, flows);
    }

    public override List<PathFlow> RoutingOf(Solution solution) => flows.Decode(solution);

    protected override List<Term> ValuesOf(IReadOnlyList<PathFlow> routing, Func<Column, Variable> addColumn) =>
        [.. flows.Encode(routing, addColumn), .. Dimensioning.Amounts(routing)
            .Select((amounts, arc) => new Term(carries[arc][amounts.Sum()], 1))];
}
