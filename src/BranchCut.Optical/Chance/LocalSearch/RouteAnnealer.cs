namespace BranchCut.Optical;

/// <summary>
/// Simulated annealing over the connections' paths. A move takes one connection to another of its shortest paths. Each cooling
/// draws its own temperature and weight of the staircase, and coolings grow longer, so that no setting has to fit every load.
/// </summary>
internal sealed class RouteAnnealer
{
    private const int MovesPerTemperature = 1024;

    // The steps of the short coolings that start from a relaxation's paths, for each step of the others.
    private const double GuidedShare = 3;

    private readonly ILinkCosts costs;
    private readonly CandidateRoutes candidates;
    private readonly Route[][] routesOf;
    private readonly int[][][] arcsOf;
    private readonly int[] commodityOf;
    private readonly int[] chosen;
    private readonly int[] bestChosen;
    private readonly long[] mark;
    private readonly long firstLength;
    private FastRandom random;
    private long stamp;
    private long coolings;
    private long stepsLeft;
    private double guidedSteps;
    private double temperature;
    private double coolingFactor;

    public RouteAnnealer(Dimensioning dimensioning, CandidateRoutes candidates, int seed)
    {
        this.candidates = candidates;
        routesOf = [.. candidates.Routes];
        arcsOf = [.. candidates.Arcs];
        var problem = dimensioning.Problem;
        costs = dimensioning.CreateCosts();
        costs = problem.Links.AreUsual ? costs : new TariffCosts(costs, new Tariff(problem.Links, problem.Prices));
        random = new FastRandom(seed);
        commodityOf = [.. dimensioning.Commodities.SelectMany((commodity, c) => Enumerable.Repeat(c, commodity.Amount))];
        chosen = new int[commodityOf.Length];
        bestChosen = new int[commodityOf.Length];
        mark = new long[dimensioning.Network.ArcCount];
        firstLength = 8 + (candidates.Total * 40 / MovesPerTemperature);
        Rebuild(stepWeight: 0);
        Record();
    }

    /// <summary>Gives a relaxation's latest paths, by commodity, or null if there are none yet.</summary>
    public Func<List<UsedPath>[]?> Guide { get; init; } = () => null;

    /// <summary>The cost of <see cref="Best"/>, which starts as the shortest paths.</summary>
    public double BestCost { get; private set; }

    /// <summary>Whether every arc can hold the wavelengths of <see cref="Best"/>.</summary>
    public bool HasFit { get; private set; }

    /// <summary>Takes this routing for the best, whatever it costs, and refines it next.</summary>
    public void Adopt(IReadOnlyList<PathFlow> routing)
    {
        var connection = 0;
        foreach (var own in routing.GroupBy(path => path.Commodity).OrderBy(own => own.Key))
        {
            Widen(own.Key, own.Select(path => path.Route));
            foreach (var route in own.SelectMany(path => Enumerable.Repeat(path.Route, path.Amount)))
            {
                chosen[connection++] = Array.IndexOf(routesOf[own.Key], route);
            }
        }

        coolings = 1;
        Rebuild(stepWeight: 0);
        Record();
    }

    public List<PathFlow> Best() =>
        [.. commodityOf.Select((c, connection) => new PathFlow(c, routesOf[c][bestChosen[connection]], 1))];

    /// <summary>Anneals at one temperature, and returns the work that it took.</summary>
    public long Step()
    {
        if (stepsLeft-- == 0)
        {
            StartCooling();
        }

        var effort = -costs.Effort;
        for (var move = 0; move < MovesPerTemperature && chosen.Length > 0; move++)
        {
            effort += 4 * TryMove();
        }

        temperature *= coolingFactor;
        return 10 + ((effort + costs.Effort) / 1000);
    }

    private void StartCooling()
    {
        if (guidedSteps > 0 && Guide() is { } paths)
        {
            Follow(paths);
            var steps = firstLength * Between(0.3, 1.5);
            guidedSteps -= steps;
            Cool(Between(0.05, 0.1), steps);
            return;
        }

        // Every other cooling warms the best routing a little; the others melt it.
        var refines = coolings % 2 == 1;
        if (refines)
        {
            bestChosen.CopyTo(chosen, 0);
        }

        var length = firstLength * Math.Min(Math.Pow(1.15, coolings++), 100);
        guidedSteps = Math.Min(guidedSteps, 0) + (GuidedShare * length);
        Cool(refines ? Between(0.05, 0.1) : Between(0.1, 0.25), length);
    }

    private void Cool(double hottest, double steps)
    {
        stepsLeft = 1 + (long)steps;
        temperature = hottest;
        coolingFactor = Math.Pow(0.025 / hottest, 1.0 / stepsLeft);
        Rebuild(Between(0.1, 0.4));
    }

    /// <summary>Puts a relaxation's paths first among the candidates, and draws each connection's path from them.</summary>
    private void Follow(List<UsedPath>[] paths)
    {
        var best = Best();
        var bestRoutes = best.ToLookup(path => path.Commodity, path => path.Route);
        for (var c = 0; c < routesOf.Length; c++)
        {
            Widen(c, paths[c].Select(used => used.Path.Route).Union(bestRoutes[c]));
        }

        foreach (var (connection, c) in commodityOf.Index())
        {
            var left = random.NextDouble() * paths[c].Sum(used => used.Amount);
            var drawn = paths[c].Find(used => (left -= used.Amount) <= 0) ?? paths[c][0];
            chosen[connection] = Array.IndexOf(routesOf[c], drawn.Path.Route);
            bestChosen[connection] = Array.IndexOf(routesOf[c], best[connection].Route);
        }
    }

    private void Widen(int commodity, IEnumerable<Route> first)
    {
        routesOf[commodity] = [.. first.Union(candidates.Routes[commodity])];
        arcsOf[commodity] = Array.ConvertAll(routesOf[commodity], route => route.Arcs.ToArray());
    }

    private void Record()
    {
        BestCost = costs.Total;
        HasFit = costs is not TariffCosts { Fits: false };
        chosen.CopyTo(bestChosen, 0);
    }

    private double Between(double least, double most) => least + ((most - least) * random.NextDouble());

    private void Rebuild(double stepWeight)
    {
        costs.Reset(stepWeight);
        for (var connection = 0; connection < chosen.Length; connection++)
        {
            foreach (var arc in arcsOf[commodityOf[connection]][chosen[connection]])
            {
                costs.Add(arc, commodityOf[connection]);
            }
        }
    }

    /// <summary>Returns the number of arcs that it looked at.</summary>
    private int TryMove()
    {
        var connection = random.Next(chosen.Length);
        var commodity = commodityOf[connection];
        var paths = arcsOf[commodity];

        // Short paths are proposed more often, as they are accepted more often.
        var other = random.Next(1 + random.Next(paths.Length));
        if (other == chosen[connection] && (other = random.Next(paths.Length)) == chosen[connection])
        {
            return 0;
        }

        var from = paths[chosen[connection]];
        var to = paths[other];
        var onTarget = stamp += 2;
        var onBoth = onTarget + 1;
        foreach (var arc in to)
        {
            mark[arc] = onTarget;
        }

        var allowed = temperature * random.NextExponential();
        foreach (var arc in from)
        {
            allowed += mark[arc] == onTarget ? 0 : costs.FallIfRemoved(arc, commodity);
            mark[arc] = mark[arc] == onTarget ? onBoth : 0;
        }

        for (var k = 0; k < to.Length && allowed >= 0; k++)
        {
            allowed -= mark[to[k]] == onBoth ? 0 : costs.RiseIfAdded(to[k], commodity);
        }

        if (allowed >= 0)
        {
            Move(connection, other, onBoth);
        }

        return (allowed >= 0 ? 3 : 1) * (from.Length + to.Length);
    }

    private void Move(int connection, int other, long onBoth)
    {
        var commodity = commodityOf[connection];
        foreach (var arc in arcsOf[commodity][chosen[connection]])
        {
            if (mark[arc] != onBoth)
            {
                costs.Remove(arc, commodity);
            }
        }

        foreach (var arc in arcsOf[commodity][other])
        {
            if (mark[arc] != onBoth)
            {
                costs.Add(arc, commodity);
            }
        }

        chosen[connection] = other;
        if (costs.Total < BestCost * (1 - 1e-12))
        {
            Record();
        }
    }
}
