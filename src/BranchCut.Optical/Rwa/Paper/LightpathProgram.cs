namespace BranchCut.Optical;

/// <summary>
/// The program of the paper's section III.B, with a variable for each path and wavelength, reduced to what the lightpaths that
/// are already fixed leave open.
/// </summary>
internal sealed class LightpathProgram : IFormulation
{
    // The engine normalizes the objective's coefficients, so this factor stands in the rows that define the links' costs. It keeps
    // the perturbation far below any difference of slopes, and yet above what the simplex method takes for noise.
    private const double CostScale = 1000;
    private const double Perturbation = 0.1;
    private const double PerturbationDecades = 3;

    private readonly Model model = new("rwa-min-max");
    private readonly List<Choice> choices = [];
    private readonly Variable[] costs;
    private readonly RwaMethod method;
    private readonly int wavelengths;

    public LightpathProgram(RouteSpace space, RwaMethod method, int wavelengths, IReadOnlyList<Placement> settled, int seed)
    {
        ModelSize.Require(2.0 * wavelengths * FlowLayer.Entries(space), "a smaller --paths K, or --method exact, needs less");
        this.method = method;
        this.wavelengths = wavelengths;
        var arcs = space.Network.ArcCount;
        var left = space.Commodities.Select(commodity => commodity.Amount).ToArray();
        var isTaken = new bool[arcs, wavelengths];
        var loads = new LinearExpression[arcs];
        Array.Fill(loads, LinearExpression.Zero);
        foreach (var placement in settled)
        {
            left[placement.Commodity]--;
            foreach (var arc in placement.Route.Arcs)
            {
                isTaken[arc, placement.Wavelength] = true;
                loads[arc] += 1;
            }
        }

        foreach (var c in Enumerable.Range(0, left.Length).Where(c => left[c] > 0))
        {
            Deadline.Check();
            model.Add(AddChoices(c, space.Candidates![c], isTaken) == left[c]);
        }

        var users = new List<Variable>?[arcs * wavelengths];
        foreach (var (placement, variable) in choices)
        {
            foreach (var arc in placement.Route.Arcs)
            {
                (users[(arc * wavelengths) + placement.Wavelength] ??= []).Add(variable);
                loads[arc] += variable;
            }
        }

        foreach (var sharing in users.Where(sharing => sharing?.Count > 1))
        {
            model.Add(sharing!.Sum() <= 1);
        }

        costs = method is RwaMethod.LpMinMax or RwaMethod.IlpMinMax ? [Highest(loads)] : Array.ConvertAll(loads, Congestion);
        var perturbed = method == RwaMethod.LpPiecewisePerturbed ? choices : [];
        model.Minimize(costs.Sum() + perturbed.Sum(choice => TieBreaker(choice.Placement, seed) * choice.Variable));
        model.Meaning = space.Meaning with { LoadsByArc = loads };

        // The min-max program has a single cost, so nearly every pivot is degenerate, and Devex needs many times as many.
        Solver = new Solver(model) { UsesSteepestEdge = true };
    }

    public Solver Solver { get; }

    /// <summary>A solution's cost without the perturbation.</summary>
    public double CostOf(Solution solution) => costs.Sum(cost => solution[cost]);

    /// <summary>The open lightpaths that a solution uses at all, the one closest to 1 first.</summary>
    public List<Share> Read(Solution solution) =>
    [
        .. choices
            .Where(choice => solution[choice.Variable] > 1e-6)
            .Select(choice => new Share(choice.Placement, solution[choice.Variable]))
            .OrderByDescending(share => share.Value),
    ];

    private LinearExpression AddChoices(int commodity, Route[] routes, bool[,] isTaken)
    {
        var served = LinearExpression.Zero;
        foreach (var route in routes)
        {
            var arcs = route.Arcs.ToArray();
            foreach (var w in Enumerable.Range(0, wavelengths).Where(w => !Array.Exists(arcs, arc => isTaken[arc, w])))
            {
                var variable = method == RwaMethod.IlpMinMax ? model.AddBinary() : model.AddContinuous(upper: 1);
                choices.Add(new Choice(new Placement(commodity, route, w), variable));
                served += variable;
            }
        }

        return served;
    }

    /// <summary>The paper's cost of a link with this many lightpaths.</summary>
    public static double CostOf(double load, int wavelengths, double scale = 1) => scale * load / (wavelengths + 1 - load);

    /// <summary>
    /// Section III.C: a tiny random cost for each path and wavelength. The paper's factors on the slopes would also move
    /// the cost's corners off the whole loads, and the solutions with them. The paths' scales differ widely, so that of two that
    /// want one wavelength, one clearly wins. Where they are alike, odd cycles of them share it.
    /// </summary>
    private static double TieBreaker(Placement placement, int seed)
    {
        var ofPath = new FastRandom(((long)seed << 32) ^ (uint)placement.Route.GetHashCode()).NextBits();
        var scale = Perturbation * Math.Pow(10, -PerturbationDecades * new FastRandom((long)ofPath - 1).NextDouble());
        return scale * new FastRandom((long)ofPath ^ placement.Wavelength).NextDouble();
    }

    private Variable Highest(LinearExpression[] loads)
    {
        var highest = method == RwaMethod.IlpMinMax ? model.AddInteger(upper: wavelengths) : model.AddContinuous(upper: wavelengths);
        Array.ForEach(loads, load => model.Add(load <= highest));
        return highest;
    }

    // f(n) = n / (W + 1 - n) at whole loads. It is convex, so its pieces fill in order, and two rows do for the paper's W.
    private Variable Congestion(LinearExpression load)
    {
        double F(int n) => CostOf(n, wavelengths, CostScale);
        var pieces = Enumerable.Range(1, wavelengths).Select(n => model.AddContinuous(upper: n < wavelengths ? 1 : wavelengths)).ToList();
        var cost = model.AddContinuous(upper: 2.0 * wavelengths * F(wavelengths));
        model.Add(load <= pieces.Sum());
        model.Add(Enumerable.Range(0, wavelengths).Sum(n => (F(n + 1) - F(n)) * pieces[n]) <= cost);
        return cost;
    }

    /// <summary>A lightpath and its value in a solution.</summary>
    internal sealed record Share(Placement Placement, double Value);

    private sealed record Choice(Placement Placement, Variable Variable);
}
