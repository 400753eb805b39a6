namespace BranchCut.Optical;

/// <summary>
/// The default: path variables, and each arc's <see cref="WavelengthLevels"/> with the connections that they carry. Its
/// strength lies in the <see cref="PolymatroidSeparator"/>.
/// </summary>
internal sealed class LevelFormulation : ChanceFormulation
{
    public LevelFormulation(Dimensioning dimensioning)
        : base(dimensioning)
    {
        Flows = new PathFlows(Model, Network, dimensioning.Commodities);
        Levels = new WavelengthLevels[Network.ArcCount];
        var all = Enumerable.Range(0, dimensioning.Commodities.Count).ToArray();
        for (var arc = 0; arc < Network.ArcCount; arc++)
        {
            var users = Array.FindAll(all, c => Flows.MayUse(c, arc));
            var capacities = dimensioning.Capacities(users);
            Run.RequireSize(10.0 * capacities.Length * Network.ArcCount, "--unit U makes the connections fewer");
            Levels[arc] = new WavelengthLevels(Model, arc, capacities);
            Model.Add(Flows.AtMost(new ArcUse(arc, users), Levels[arc].Shortfalls(capacities), capacities[^1]), $"capacity_{arc}");
        }

        var wavelengths = Array.ConvertAll(Levels, levels => levels.Wavelengths);
        Model.Minimize(wavelengths.Sum());
        Model.ObjectiveStep = 1;
        Flows.AddPricerTo(Solver);
        AddCutsets(wavelengths);
        Solver.Separators.Add("polymatroid", () => new PolymatroidSeparator(this));
        Solver.Separators.SetDefaults("cutset", "polymatroid");
        Solver.Heuristics.SetDefaults("annealing", "diving");
        Solver.Cuts = new CutSettings
        {
            RootRounds = Tune.Int("RR", 300),
            NodeRounds = Tune.Int("NR", 2),
            CutsPerRound = Tune.Int("CPR", 150),
            MaxParallelism = Tune.Num("PAR", 0.9),
            LpAge = Tune.Int("AGE", 3),
            PoolAge = Tune.Int("PAGE", 30),
        };
    }

    public PathFlows Flows { get; }

    public WavelengthLevels[] Levels { get; }

    protected override List<PathFlow> RoutingOf(Solution solution) => Flows.Decode(solution);

    protected override List<Term> ValuesOf(IReadOnlyList<PathFlow> routing, Func<Column, Variable> addColumn) =>
        [.. Flows.Encode(routing, addColumn), .. Dimensioning.Needs(routing).SelectMany((need, arc) => Levels[arc].ValuesOf(need))];
}
