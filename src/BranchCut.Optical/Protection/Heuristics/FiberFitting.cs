namespace BranchCut.Optical;

/// <summary>
/// Gives wavelengths to a design, within its own fibers if the <see cref="WavelengthSearch"/> can. It first keeps the routes, since
/// a design may have no channel to spare for a detour, and then frees them. Where that stalls too, it adds a fiber on the arc that is
/// fought over most. Once all is lit, it takes a fiber away and repairs.
/// </summary>
internal sealed class FiberFitting
{
    // A stall is this much work for each lightpath without a new low of those that wait. It grows with each fiber added.
    private const double FirstPatience = 6;
    private const double PatienceGrowth = 1.1;

    private readonly ProtectionProblem problem;
    private readonly RequestLightpaths requests;
    private readonly WavelengthSearch search;

    // By arc, without the reserved ones.
    private readonly int[] fibers;
    private FastRandom random;
    private double patience;
    private int fewestWaiting;
    private long stallsAt;
    private long ownWork;

    /// <param name="problem">The problem without conversion.</param>
    /// <param name="allowed">By commodity, the only pairs that it may take; null for all.</param>
    /// <param name="start">With or without wavelengths.</param>
    /// <param name="seed">The seed.</param>
    public FiberFitting(ProtectionProblem problem, PathPair[][]? allowed, ProtectionDesign start, long seed)
    {
        this.problem = problem;
        random = new FastRandom(seed);
        requests = new RequestLightpaths(problem, allowed, start);
        fibers = [.. start.Fibers.Select((count, arc) => (int)Math.Max(0, Math.Min(count, Most(arc)) - requests.Reserved[arc]))];
        search = new WavelengthSearch(problem.Network, problem.Wavelengths, fibers, requests.Lightpaths, seed, SearchStyle.Roomy)
        {
            KeepsRoutes = true,
        };
        patience = FirstPatience * (100 + requests.Lightpaths.Count);
        Goal = problem.CostOf(start);
        Record();
        Expect();
    }

    /// <summary>The cost of the start.</summary>
    public double Goal { get; }

    /// <summary>The cheapest design so far. There is one from the start, unless links may hold only so much.</summary>
    public ProtectionDesign? Best { get; private set; }

    /// <summary>Whether it has met its goal. It would still go on trying.</summary>
    public bool IsDone => Best is not null && problem.CostOf(Best) <= Goal;

    /// <summary>Whether the search has ever lit all lightpaths. Until then, <see cref="Best"/> has far too many fibers.</summary>
    public bool HasLitAll { get; private set; }

    /// <summary>How often it has had to add a fiber, or would have.</summary>
    public int Stalls { get; private set; }

    public long Work => search.Work + ownWork;

    /// <summary>Searches for about this much work, or until it has a new design.</summary>
    public void Run(long budget)
    {
        if (search.Waiting == 0)
        {
            RemoveFiber();
        }

        var end = search.Work + budget;
        while (search.Waiting > 0 && search.Work < end)
        {
            if (search.Run(end - search.Work, fewestWaiting - 1))
            {
                Expect();
            }
        }

        if (search.Waiting == 0)
        {
            Record();
        }
        else if (search.Work >= stallsAt && search.KeepsRoutes)
        {
            search.KeepsRoutes = false;
            Expect();
        }
        else if (search.Work >= stallsAt)
        {
            Record();
            AddFiber();
        }
    }

    private double Most(int arc) => problem.Links.Most(Network.LinkOf(arc));

    /// <summary>By arc, the lightpaths on it, waiting or not.</summary>
    private int[] Loads()
    {
        var loads = new int[fibers.Length];
        foreach (var lightpath in search.ToLightpaths())
        {
            foreach (var arc in lightpath.Route.Arcs)
            {
                loads[arc]++;
            }
        }

        return loads;
    }

    private void Expect()
    {
        fewestWaiting = search.Waiting;
        stallsAt = search.Work + (long)(search.KeepsRoutes ? patience / 3 : patience);
    }

    private void Record()
    {
        var design = requests.Design(search.ToLightpaths(), fibers);
        Best = problem.Allows(design) ? problem.Cheaper(Best, design) : Best;
        HasLitAll |= search.Waiting == 0;
        ownWork += 10 + requests.Lightpaths.Count;
    }

    private void AddFiber()
    {
        Stalls++;
        patience *= PatienceGrowth;
        var scale = Tariff.ScaleOf(problem.Prices);
        var open = Enumerable.Range(0, fibers.Length).Where(arc => fibers[arc] + requests.Reserved[arc] < Most(arc)).ToList();
        if (open.Count > 0)
        {
            // An arc without fibers is never fought over, so one that lightpaths cannot do without comes first.
            var loads = Loads();
            double Need(int arc) => fibers[arc] == 0 && loads[arc] > 0 ? 1e9 * loads[arc] : search.Contention(arc);
            var chosen = open.MaxBy(arc => Need(arc) * (1 + (0.2 * random.NextDouble())) / (scale + problem.Prices[arc]));
            search.SetFibers(chosen, ++fibers[chosen]);
        }

        Expect();
    }

    // The best fiber to lose is a dear one with few lightpaths to move elsewhere.
    private void RemoveFiber()
    {
        var loads = Loads();
        bool IsBought(int arc) => fibers[arc] > 0 && fibers[arc] + requests.Reserved[arc] > problem.Links.Installed(Network.LinkOf(arc));
        double Promise(int arc) => problem.Prices[arc] * random.NextExponential() / (1 + Surplus(arc));
        double Surplus(int arc) => Math.Max(0, loads[arc] - ((fibers[arc] - 1.0) * problem.Wavelengths));
        if (Enumerable.Range(0, fibers.Length).Where(IsBought).ToList() is [_, ..] bought)
        {
            var chosen = bought.MaxBy(Promise);
            search.SetFibers(chosen, --fibers[chosen]);
            search.KeepsRoutes = false;
        }

        Expect();
    }
}
