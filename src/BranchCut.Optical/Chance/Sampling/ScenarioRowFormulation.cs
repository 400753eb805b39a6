namespace BranchCut.Optical;

/// <summary>
/// Formulation 3 without its indicators: paths, wavelengths, and rows that are added as they are needed. With no overflow allowed
/// these are the scenarios' own rows.
/// </summary>
internal sealed class ScenarioRowFormulation : ChanceFormulation
{
    public ScenarioRowFormulation(SampleDimensioning dimensioning, Reductions reductions = Reductions.On)
        : base(dimensioning)
    {
        Flows = new PathFlows(Model, Network, dimensioning.Commodities);
        var most = reductions.Cap(dimensioning.Commodities.Count);
        Wavelengths = [.. Enumerable.Range(0, Network.ArcCount).Select(arc => AddWavelengths(arc, most))];
        Minimize(Wavelengths, Flows);
        Flows.AddPricerTo(Solver);
        AddCutsets(Wavelengths);
        Solver.LazyConstraints.Add("scenarios", () => new ScenarioRows(this, dimensioning));
        Solver.Separators.Add("scenario", () => new ScenarioRows(this, dimensioning));
        Solver.Separators.SetDefaults("cutset", "scenario");
        Solver.Heuristics.SetDefaults("annealing", "diving");
        Solver.Cuts = new CutSettings { RootRounds = 200, NodeRounds = 5, CutsPerRound = 100, LpAge = 5 };
    }

    public PathFlows Flows { get; }

    public Variable[] Wavelengths { get; }

    public override List<PathFlow> RoutingOf(Solution solution) => Flows.Decode(solution);

    protected override List<Term> ValuesOf(IReadOnlyList<PathFlow> routing, Func<Column, Variable> addColumn) =>
        [.. Flows.Encode(routing, addColumn), .. Wavelengths.Zip(Dimensioning.Wavelengths(routing), (w, count) => new Term(w, count))];
}
