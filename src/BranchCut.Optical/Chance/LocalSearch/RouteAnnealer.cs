namespace BranchCut.Optical;

/// <summary>
/// Simulated annealing over the connections' paths. A move takes one connection to another of its shortest paths. Each cooling
/// draws its own temperature and weight of the staircase, and coolings grow longer, so that no setting has to fit every load.
/// </summary>
internal sealed class RouteAnnealer
{
    private const int MovesPerTemperature = 1024;

    private readonly ILinkCosts costs;
    private readonly Route[][] routesOf;
    private readonly int[][][] arcsOf;
    private readonly int[] commodityOf;
    private readonly int[] chosen;
    private readonly int[] bestChosen;
    private readonly long[] mark;
    private readonly long firstLength;
    private List<UsedPath>[]? guide;
    private FastRandom random;
    private long stamp;
    private long coolings;
    private long stepsLeft;
    private double temperature;
    private double coolingFactor;

    public RouteAnnealer(Dimensioning dimensioning, CandidateRoutes candidates, int seed)
    {
        routesOf = [.. candidates.Routes];
        arcsOf = [.. candidates.Arcs];
        costs = dimensioning.CreateCosts();
        random = new FastRandom(seed);
        commodityOf = [.. dimensioning.Commodities.SelectMany((commodity, c) => Enumerable.Repeat(c, commodity.Amount))];
        chosen = new int[commodityOf.Length];
        bestChosen = new int[commodityOf.Length];
        mark = new long[dimensioning.Network.ArcCount];
        firstLength = 8 + (candidates.Total * 40 / MovesPerTemperature);
        Rebuild(stepWeight: 0);
        BestWavelengths = costs.Wavelengths;
    }

    /// <summary>The wavelengths of <see cref="Best"/>, which starts as the shortest paths.</summary>
    public int BestWavelengths { get; private set; }

    public List<PathFlow> Best() =>
        [.. commodityOf.Select((c, connection) => new PathFlow(c, routesOf[c][bestChosen[connection]], 1))];

    /// <summary>Takes a relaxation's paths, by commodity. They are proposed most often, and some coolings start from them.</summary>
    public void Follow(List<UsedPath>[] paths)
    {
        guide = paths;
        Route[][] before = [.. routesOf];
        for (var c = 0; c < routesOf.Length; c++)
        {
            routesOf[c] = [.. paths[c].Select(used => used.Path.Route).Union(before[c])];
            arcsOf[c] = Array.ConvertAll(routesOf[c], route => route.Arcs.ToArray());
        }

        foreach (var (connection, c) in commodityOf.Index())
        {
            chosen[connection] = Array.IndexOf(routesOf[c], before[c][chosen[connection]]);
            bestChosen[connection] = Array.IndexOf(routesOf[c], before[c][bestChosen[connection]]);
        }

        stepsLeft = 0;
        coolings += (3 - (coolings % 3)) % 3;
    }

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
        // In turn, a cooling starts from the relaxation's paths, warms the best routing a little, and melts it.
        var follows = coolings % 3 == 0 && guide is not null;
        var refines = coolings % 3 == 1;
        var hottest = follows || refines ? Between(0.05, 0.1) : Between(0.1, 0.25);
        if (follows)
        {
            DrawFromGuide();
        }
        else if (refines)
        {
            bestChosen.CopyTo(chosen, 0);
        }

        stepsLeft = (long)(firstLength * Math.Min(Math.Pow(1.15, coolings++), 100));
        temperature = hottest;
        coolingFactor = Math.Pow(0.025 / hottest, 1.0 / stepsLeft);
        Rebuild(Between(0.1, 0.4));
    }

    private void DrawFromGuide()
    {
        foreach (var (connection, c) in commodityOf.Index())
        {
            var paths = guide![c];
            var left = random.NextDouble() * paths.Sum(used => used.Amount);
            var drawn = paths.Find(used => (left -= used.Amount) <= 0) ?? paths[0];
            chosen[connection] = Array.IndexOf(routesOf[c], drawn.Path.Route);
        }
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
        if (costs.Wavelengths < BestWavelengths)
        {
            BestWavelengths = costs.Wavelengths;
            chosen.CopyTo(bestChosen, 0);
        }
    }
}
