using System.Runtime.CompilerServices;

namespace BranchCut.Optical;

/// <summary>
/// Fits lightpaths into a fixed number of wavelengths by ejection chains. The assignment never has a conflict: a waiting
/// lightpath goes where it is cheapest, on any allowed path, and those in its way wait in turn. Arc prices keep scarce arcs for
/// those who need them, and a lightpath on a detour is cheaper to eject.
/// </summary>
internal sealed class EjectionSearch
{
    private const int StepsPerWorkUnit = 200;

    // Costs are in units of the weight that a lightpath gains in a move, on average.
    private const float FirstWeight = 1f;

    // The price of a lightpath's cheapest path, on average, and the share of it that all arcs bear alike.
    private const float MeanPrice = 3f;
    private const float Floor = 0.2f;

    // Weights fade after so many moves for every ten lightpaths.
    private const int Memory = 40;

    // A lightpath's worth and the temperature of a selective search, in mean prices.
    private const float Worth = 3f;
    private const float Temperature = 0.1f;

    private readonly RouteSpace space;

    // By lightpath, from 1 on, since 0 stands for nobody.
    private readonly int[] commodityOf;
    private readonly int[] wavelengthOf;
    private readonly int[][] pathOf;
    private readonly float[] weights;
    private readonly float[] tolls;
    private readonly List<int> waiting = [];
    private int[][] owners = [];
    private InsertionFinder finder;
    private FastRandom random;
    private long moves;
    private bool isSelective;

    public EjectionSearch(RouteSpace space, double[] prices, long seed)
    {
        this.space = space;
        random = new FastRandom(seed);
        commodityOf = [-1, .. space.Commodities.SelectMany((commodity, c) => Enumerable.Repeat(c, commodity.Amount))];
        wavelengthOf = new int[commodityOf.Length];
        pathOf = [.. commodityOf.Select(_ => Array.Empty<int>())];
        weights = new float[commodityOf.Length];
        tolls = new float[commodityOf.Length];
        finder = FinderFor(prices);
    }

    public int Wavelengths => owners.Length;

    /// <summary>The lightpaths without a place.</summary>
    public int Waiting => waiting.Count;

    /// <summary>The lightpaths with one.</summary>
    public List<Placement> Placements =>
    [
        .. Enumerable.Range(0, pathOf.Length)
            .Where(lightpath => pathOf[lightpath].Length > 0)
            .Select(lightpath => new Placement(commodityOf[lightpath], new Route(pathOf[lightpath].AsSpan()), wavelengthOf[lightpath])),
    ];

    /// <summary>Takes new prices for the arcs, such as the duals of the LP on link loads. Their mean must be 1.</summary>
    public void Reprice(double[] prices)
    {
        finder = FinderFor(prices);
        UpdateTolls();
    }

    /// <summary>Starts from the fullest wavelengths of an assignment. All other lightpaths wait.</summary>
    /// <param name="placements">The assignment.</param>
    /// <param name="wavelengths">How many wavelengths there are.</param>
    /// <param name="selective">Whether not all can fit, so that the search must choose whom to serve.</param>
    public void Start(IEnumerable<Placement> placements, int wavelengths, bool selective = false)
    {
        isSelective = selective;
        owners = [.. Enumerable.Range(0, wavelengths).Select(_ => new int[space.Network.ArcCount])];
        Array.Fill(pathOf, []);
        Array.Clear(weights);
        var next = new int[space.Commodities.Count];
        for (var lightpath = commodityOf.Length - 1; lightpath > 0; lightpath--)
        {
            next[commodityOf[lightpath]] = lightpath;
        }

        foreach (var (commodity, route, wavelength) in Placement.KeepFullest(placements, wavelengths))
        {
            Place(next[commodity]++, route.Arcs, wavelength);
        }

        waiting.Clear();
        waiting.AddRange(Enumerable.Range(1, pathOf.Length - 1).Where(lightpath => pathOf[lightpath].Length == 0));
    }

    /// <summary>Moves until fewer lightpaths wait than the given number, or the budget is spent. Returns the work.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Run(int toBeat, long budget)
    {
        var start = finder.Steps;
        var work = 0L;
        for (var made = 1; waiting.Count >= toBeat && work < budget; made++)
        {
            Move(random.Next(waiting.Count));
            work = (finder.Steps - start + (40L * made)) / StepsPerWorkUnit;
        }

        return work;
    }

    // When all must fit, the best move is made whatever it costs, and the lightpath gains weight, so that those that are hard to
    // place end up staying (Nagata and Bräysy, 2009). Otherwise all weigh the same, and moves are accepted as in annealing.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Move(int place)
    {
        var lightpath = waiting[place];
        var limit = isSelective ? MeanPrice * (Worth + (Temperature * (float)random.NextExponential())) : float.PositiveInfinity;
        if (finder.Find(commodityOf[lightpath], owners, tolls, random.Next(Wavelengths), limit) is not { } wavelength)
        {
            return;
        }

        waiting[place] = waiting[^1];
        waiting.RemoveAt(waiting.Count - 1);
        foreach (var arc in finder.Path)
        {
            if (owners[wavelength][arc] is var owner and not InsertionFinder.Nobody)
            {
                Eject(owner);
            }
        }

        weights[lightpath] += 0.5f + (float)random.NextDouble();
        Place(lightpath, finder.Path, wavelength);
        if (++moves % (1 + ((long)Memory * weights.Length / 10)) == 0)
        {
            Forget();
        }
    }

    private void Place(int lightpath, ReadOnlySpan<int> path, int wavelength)
    {
        pathOf[lightpath] = path.ToArray();
        wavelengthOf[lightpath] = wavelength;
        tolls[lightpath] = TollOf(lightpath);
        foreach (var arc in path)
        {
            owners[wavelength][arc] = lightpath;
        }
    }

    private void Eject(int lightpath)
    {
        foreach (var arc in pathOf[lightpath])
        {
            owners[wavelengthOf[lightpath]][arc] = InsertionFinder.Nobody;
        }

        pathOf[lightpath] = [];
        waiting.Add(lightpath);
    }

    /// <summary>What the lightpath is worth, less the price of the arcs that its ejection frees.</summary>
    private float TollOf(int lightpath)
    {
        var worth = isSelective ? MeanPrice * Worth : FirstWeight + weights[lightpath] + finder.Cheapest[commodityOf[lightpath]];
        return Math.Max(0.1f * (FirstWeight + (isSelective ? 0 : weights[lightpath])), worth - finder.PriceOf(pathOf[lightpath]));
    }

    // Weights that only grew would drown the prices.
    private void Forget()
    {
        foreach (ref var weight in weights.AsSpan())
        {
            weight *= 0.75f;
        }

        UpdateTolls();
    }

    private void UpdateTolls()
    {
        for (var lightpath = 1; lightpath < tolls.Length; lightpath++)
        {
            tolls[lightpath] = TollOf(lightpath);
        }
    }

    // An arc that is free in the LP still costs something, since a long path is in the way of more others.
    private InsertionFinder FinderFor(double[] prices)
    {
        var mixed = Array.ConvertAll(prices, price => Floor + ((1 - Floor) * (float)price));
        var cheapest = new InsertionFinder(space, mixed).Cheapest;
        var scale = MeanPrice / commodityOf.Skip(1).Average(commodity => cheapest[commodity]);
        return new InsertionFinder(space, Array.ConvertAll(mixed, price => scale * price));
    }
}
