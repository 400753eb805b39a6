namespace BranchCut.Optical;

/// <summary>
/// The default: path variables, and each arc's <see cref="WavelengthLevels"/> with the connections that they carry. Its
/// strength lies in the <see cref="PolymatroidSeparator"/>.
/// </summary>
internal sealed class LevelFormulation : ChanceFormulation
{
    private readonly ModelSnapshot asBuilt;

    public LevelFormulation(Dimensioning dimensioning, Reductions reductions = Reductions.On)
        : base(dimensioning)
    {
        Flows = new PathFlows(Model, Network, dimensioning.Commodities);
        Levels = new WavelengthLevels[Network.ArcCount];
        var work = 0L;
        for (var arc = 0; arc < Network.ArcCount; arc++)
        {
            Deadline.Check();
            var users = UsersOf(arc);
            var capacities = dimensioning.Capacities(users, ref work);
            ModelSize.Require(10.0 * capacities.Length * Network.ArcCount, "--unit U makes the connections fewer");
            Levels[arc] = new WavelengthLevels(Model, Problem, arc, capacities, reductions);
            Model.Add(Flows.AtMost(new ArcUse(arc, users), Levels[arc].Shortfalls(capacities), capacities[^1]), $"capacity_{arc}");
        }

        var wavelengths = Array.ConvertAll(Levels, levels => levels.Wavelengths);
        Minimize(wavelengths, Flows);
        Flows.AddPricerTo(Solver);
        Solver.Separators.SetDefaults();
        AddCutsets(wavelengths);
        Solver.Separators.Add("polymatroid", () => new PolymatroidSeparator(this));
        if (dimensioning is not BinomialDimensioning)
        {
            Solver.LazyConstraints.Add("dimensioning", () => new DimensioningConstraint(this));
        }

        if (dimensioning is not SampleDimensioning)
        {
            // The model may be handed out and added to, so this is decided only when the search begins.
            Solver.Separators.Add("symmetry", () => BreaksSymmetry ? new SymmetrySeparator(this) : new Combined());
        }

        if (ChanceRelaxation.For(this) is { } relaxation)
        {
            Solver.Relaxators.Add("links", () => relaxation.CreateRelaxator(asBuilt!));
        }

        Solver.Heuristics.SetDefaults("annealing");
        Solver.UsesSteepestEdge = Flows.IsPriced;
        Solver.Cuts = new CutSettings
        {
            RootRounds = 300,
            NodeRounds = 2,
            CutsPerRound = 150,
            StallRounds = dimensioning is BinomialDimensioning ? 4 : 12,
            LpAge = 2,
            PoolAge = 30,
        };
        asBuilt = new ModelSnapshot(Solver);
    }

    public PathFlows Flows { get; }

    public WavelengthLevels[] Levels { get; }

    public bool BreaksSymmetry => MayBreakSymmetry && asBuilt.AllowsReductions;

    /// <summary>The commodities that may take an arc.</summary>
    public int[] UsersOf(int arc) => [.. Enumerable.Range(0, Dimensioning.Commodities.Count).Where(c => Flows.MayUse(c, arc))];

    /// <summary>Σ over these commodities of x on the arc ≤ Σ_k (the most of them that fit in k wavelengths) λ_k.</summary>
    public Row RankRow(int arc, int[] commodities, ref long work)
    {
        var capacities = Dimensioning.Capacities(commodities, ref work);
        return Flows.AtMost(new ArcUse(arc, commodities), Levels[arc].Shortfalls(capacities), capacities[^1]);
    }

    public override List<PathFlow> RoutingOf(Solution solution) => Flows.Decode(solution);

    protected override List<Term> ValuesOf(IReadOnlyList<PathFlow> routing, Func<Column, Variable> addColumn) =>
        [.. Flows.Encode(routing, addColumn), .. Dimensioning.Needs(routing).SelectMany((need, arc) => Levels[arc].ValuesOf(need))];
}
