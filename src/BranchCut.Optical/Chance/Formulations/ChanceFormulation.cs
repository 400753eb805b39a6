namespace BranchCut.Optical;

/// <summary>What all formulations of the problem share: a routing decides the design, so they can all use the local search.</summary>
internal abstract class ChanceFormulation : IFormulation
{
    private readonly Lazy<CandidateRoutes> candidates;

    protected ChanceFormulation(Dimensioning dimensioning)
    {
        Dimensioning = dimensioning;
        Solver = new Solver(Model);
        candidates = new Lazy<CandidateRoutes>(() => new CandidateRoutes(Network, dimensioning.Commodities, dimensioning.HopsFor));
        Solver.Heuristics.Add("annealing", () => new AnnealingHeuristic(this));
    }

    public Dimensioning Dimensioning { get; }

    public Network Network => Dimensioning.Network;

    public Solver Solver { get; }

    public CandidateRoutes Candidates => candidates.Value;

    /// <summary>The link relaxation's flows at some recent node, by arc and then by commodity. Any thread may replace them.</summary>
    public float[][]? RelaxedFlows { get; set; }

    /// <summary>Whether a design may be left out for its mirror image.</summary>
    public bool MayBreakSymmetry { get; set; } = true;

    protected ChanceProblem Problem => Dimensioning.Problem;

    protected Model Model { get; } = new("chance");

    /// <summary>The solution's routing, with the wavelengths that it needs, or with those that the solution has.</summary>
    public ChanceDesign Decode(Solution solution, bool keepsSpares = false)
    {
        var design = Dimensioning.Design(RoutingOf(solution));
        var wavelengths = ((NetworkModel)Model.Meaning!).WavelengthsByArc;
        return keepsSpares ? design with { Wavelengths = [.. wavelengths.Select(count => (int)solution.Value(count))] } : design;
    }

    /// <summary>The solution that has this routing and no spare wavelength.</summary>
    public double[] Encode(IReadOnlyList<PathFlow> routing, Func<Column, Variable> addColumn) =>
        ValuesOf(routing, addColumn).ToPoint(Model);

    public abstract List<PathFlow> RoutingOf(Solution solution);

    /// <summary>The values that are not zero. Those of one variable add up.</summary>
    protected abstract List<Term> ValuesOf(IReadOnlyList<PathFlow> routing, Func<Column, Variable> addColumn);

    /// <summary>An arc's wavelengths, of which more than so many are of no use.</summary>
    protected Variable AddWavelengths(int arc, double useful) =>
        Model.AddInteger($"w_{arc}", Problem.Links.Installed(Network.LinkOf(arc)), Problem.Links.Most(Network.LinkOf(arc), useful));

    /// <summary>Sets the objective, and tells plug-ins what the variables mean.</summary>
    protected void Minimize(IReadOnlyList<LinearExpression> wavelengths, IFlowVariables? flows)
    {
        Model.Minimize(wavelengths.Select((count, arc) => Problem.Prices[arc] * Problem.Links.Bought(Network.LinkOf(arc), count)).Sum());
        Model.ObjectiveStep = Prices.CommonStep(Problem.Prices);
        Model.Meaning = new NetworkModel("chance", Network, Problem.Demands)
        {
            Posed = Problem,
            Limits = Problem.Limits,
            WavelengthsByArc = wavelengths,
            Flows = flows?.ByDemand(),
        };
    }

    protected void AddCutsets(Variable[] wavelengths, bool isDefault = true)
    {
        var needs = new CutsetNeeds(Network, wavelengths, cutset => Dimensioning.NeedOf(cutset));
        Solver.Separators.Add("cutset", () => new CutsetSeparator(needs), isDefault);
    }
}
