namespace BranchCut.Optical;

/// <summary>An arc's wavelengths w, and a binary λ_k for each number k that it can have. The search branches on these first.</summary>
internal sealed class WavelengthLevels : ILevelVariables
{
    private readonly int installed;
    private readonly double price;

    // Lower levels would only leave installed wavelengths unused.
    private readonly int lowest;

    /// <param name="model">The model.</param>
    /// <param name="problem">The problem, for the arc's terms.</param>
    /// <param name="arc">The arc.</param>
    /// <param name="capacities">The most connections for each number of wavelengths.</param>
    /// <param name="reductions">Without them, the level is what the routing may use, and the arc can have more wavelengths.</param>
    public WavelengthLevels(Model model, ChanceProblem problem, int arc, int[] capacities, Reductions reductions)
    {
        var link = Network.LinkOf(arc);
        installed = problem.Links.Installed(link);
        price = problem.Prices[arc];
        lowest = Math.Min(installed, capacities.Length - 1);
        Capacities = capacities;
        Options = new Variable[capacities.Length];
        for (var k = 0; k < Options.Length; k++)
        {
            Options[k] = model.AddInteger($"level_{arc}_{k}", 0, k >= lowest && k <= problem.Links.Most(link) ? 1 : 0);
            Options[k].Priority = 1;
        }

        Wavelengths = model.AddInteger($"w_{arc}", installed, problem.Links.Most(link, reductions.Cap(Options.Length - 1)));
        model.AddChoice(Options, $"choose_{arc}");
        var level = Enumerable.Range(0, Options.Length).Sum(k => Math.Max(k, installed) * Options[k]);
        model.Add(reductions == Reductions.On ? Wavelengths == level : Wavelengths >= level, $"wavelengths_{arc}");
    }

    public Variable Wavelengths { get; }

    public Variable[] Options { get; }

    public int[] Capacities { get; }

    public int Count => Options.Length;

    /// <summary>What the highest level that the arc may have costs.</summary>
    public double MostCost => price * Math.Max(0, Math.Min(Wavelengths.Upper, Options.Length - 1) - installed);

    /// <summary>
    /// For a row that holds something to at most limits[k] at level k, and to the last limit above that: the terms
    /// (last − limits[k]) λ_k, which leave the last limit as the right side. That is sparser than Σ limits[k] λ_k.
    /// </summary>
    public List<Term> Shortfalls(ReadOnlySpan<int> limits)
    {
        var terms = new List<Term>();
        for (var k = 0; k < limits.Length - 1 && k < Options.Length; k++)
        {
            terms.Add(new Term(Options[k], limits[^1] - limits[k]));
        }

        return terms;
    }

    // Where a row or a branch asks for more wavelengths than a level has, the level stays open and is charged for them.
    public void ReadOpen(NodeContext context, OpenLevels open)
    {
        var upper = context.Upper;
        var least = context.Lower[Wavelengths.Index];
        var most = upper[Wavelengths.Index];
        open.Clear();
        for (var level = 0; level < Options.Length && level <= most; level++)
        {
            if (upper[Options[level].Index] > 0)
            {
                open.Add(level, price * (Math.Max(level, least) - installed));
            }
        }
    }

    public bool Exclude(RelaxationContext context, int level) => context.Restrict(Options[level], 0, 0);

    public void Write(ReadOnlySpan<float> weights, Span<double> point)
    {
        var mean = 0.0;
        for (var level = 0; level < Options.Length; level++)
        {
            point[Options[level].Index] = weights[level];
            mean += level * weights[level];
        }

        point[Wavelengths.Index] = Math.Max(mean, installed);
    }

    public IEnumerable<Term> ValuesOf(int need) =>
        [new Term(Options[Math.Max(need, lowest)], 1), new Term(Wavelengths, Math.Max(need, installed))];
}
