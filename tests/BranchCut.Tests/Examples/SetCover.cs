namespace BranchCut.Tests;

/// <summary>The cheapest sets that together hold every element: the model that the manual's relaxator works on.</summary>
internal sealed class SetCover
{
    public SetCover(int elements, int[][] sets, double[] costs)
    {
        Elements = elements;
        Sets = sets;
        Costs = costs;
        Taken = [.. sets.Select((_, set) => Model.AddBinary($"taken({set})"))];
        foreach (var element in Enumerable.Range(0, elements))
        {
            Model.Add(Taken.Where((_, set) => sets[set].Contains(element)).Sum() >= 1);
        }

        Model.Minimize(Taken.Zip(costs).Sum(set => set.Second * set.First));
    }

    public Model Model { get; } = new("set-cover");

    public int Elements { get; }

    public int[][] Sets { get; }

    public double[] Costs { get; }

    public Variable[] Taken { get; }

    public static SetCover Draw(int seed)
    {
        const int elements = 24;
        var random = new Random(seed);
        int[] SetWith(int element) => [.. Enumerable.Range(0, elements).Where(other => other == element || random.Next(5) == 0)];
        int[][] sets = [.. Enumerable.Range(0, 40).Select(set => SetWith(set % elements))];
        return new SetCover(elements, sets, [.. sets.Select(set => (double)set.Length + random.Next(1, 5))]);
    }
}

/// <summary>Pays a prize for covering each element. A set is then taken if its prizes exceed its cost.</summary>
internal sealed class PrizeRelaxator(SetCover cover) : IRelaxator, IDualFunction
{
    private readonly VolumeMethod method = new(cover.Elements, nonnegative: cover.Elements);
    private readonly double[] taken = new double[cover.Sets.Length];
    private readonly double[] average = new double[cover.Sets.Length];
    private double[] lower = [];
    private double[] upper = [];

    public void Relax(RelaxationContext context)
    {
        lower = context.Lower.ToArray();
        upper = context.Upper.ToArray();
        (context.WarmStart as float[])?.CopyTo(method.Multipliers);
        method.Restart();

        // The root starts from zero, and so needs more steps.
        while (method.Steps < (context.Depth == 0 ? 500 : 100))
        {
            method.Step(this, target: Math.Min(context.Cutoff, 1.5 * Math.Max(1, method.Value)) + 1);
        }

        // Any prizes give a bound. Evaluate adds in double precision, so a small margin covers its rounding.
        context.RaiseBound(Evaluate(method.Multipliers, new float[cover.Elements]) - 1e-6);
        context.WarmStart = method.Multipliers.ToArray();
        context.Spend(500);
        context.Suggest(average);
        context.TrySkipLp();
    }

    public double Evaluate(ReadOnlySpan<float> multipliers, Span<float> subgradient)
    {
        var prizes = multipliers.ToArray();
        var bound = prizes.Sum(prize => (double)prize);
        subgradient.Fill(1);
        foreach (var (set, elements) in cover.Sets.Index())
        {
            var netCost = cover.Costs[set] - elements.Sum(element => (double)prizes[element]);
            taken[set] = netCost < 0 ? upper[set] : lower[set];
            bound += netCost * taken[set];
            foreach (var element in elements)
            {
                subgradient[element] -= (float)taken[set];
            }
        }

        return bound;
    }

    public void Average(float weight)
    {
        for (var set = 0; set < average.Length; set++)
        {
            average[set] += weight * (taken[set] - average[set]);
        }
    }
}
