namespace BranchCut.Optical;

/// <summary>
/// The paper's Formulation 2, for equal loads: arc flows, and a binary y(i, a) that says that arc a carries i connections.
/// It has the level i = 0 that the paper leaves out, without which no arc could stay empty.
/// </summary>
internal sealed class CountFormulation : ChanceFormulation
{
    private readonly ArcFlows flows;
    private readonly Variable[][] carries;

    public CountFormulation(BinomialDimensioning dimensioning, Reductions reductions = Reductions.On)
        : base(dimensioning)
    {
        var counts = Enumerable.Range(0, dimensioning.Problem.Connections + 1).ToList();
        ModelSize.Require(2.0 * counts.Count * Network.ArcCount, "the default formulation is far smaller");
        flows = new ArcFlows(Model, Network, dimensioning.Commodities);
        carries = new Variable[Network.ArcCount][];
        for (var arc = 0; arc < Network.ArcCount; arc++)
        {
            var y = carries[arc] = [.. counts.Select(i => Model.AddBinary($"y_{i}_{arc}"))];
            var connections = Enumerable.Range(0, dimensioning.Commodities.Count).Sum(c => flows[c, arc]);
            Model.Add(connections == counts.Sum(i => i * y[i]), $"count_{arc}");
            Model.AddChoice(y, $"level_{arc}");
        }

        var wavelengths = Array.ConvertAll(carries, y => counts.Sum(i => dimensioning.Need(i) * y[i]));
        if (reductions == Reductions.Off)
        {
            wavelengths = [.. wavelengths.Select((needed, arc) => needed + Model.AddInteger($"spare_{arc}"))];
        }

        Model.Minimize(wavelengths.Sum());
        Model.Meaning = new NetworkModel("chance", Network, dimensioning.Problem.Demands) { WavelengthsByArc = wavelengths };
    }

    protected override List<PathFlow> RoutingOf(Solution solution) => flows.Decode(solution);

    protected override List<Term> ValuesOf(IReadOnlyList<PathFlow> routing, Func<Column, Variable> addColumn) =>
        [.. flows.Encode(routing, addColumn), .. Dimensioning.Amounts(routing)
            .Select((amounts, arc) => new Term(carries[arc][amounts.Sum()], 1))];
}
