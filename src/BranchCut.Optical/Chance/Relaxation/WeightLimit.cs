namespace BranchCut.Optical;

/// <summary>An inequality for one number of wavelengths: the connections that fit in them weigh at most a limit together.</summary>
internal sealed class WeightLimit
{
    // Beyond this many steps, one more class of loads gains too little for its time.
    private const double MostSteps = 2e6;
    private const int MostClasses = 6;

    // A connection without any weight would earn infinitely much for each unit of it.
    private const double LeastWeight = 1e-9;

    private WeightLimit(double[] weights, double limit)
    {
        Weights = [.. weights.Select(weight => Math.Max(weight, LeastWeight)), .. Enumerable.Repeat(1.0, Padding(weights.Length))];
        SingleWeights = Array.ConvertAll(Weights, weight => (float)weight);
        Limit = (limit * (1 + 1e-9)) + (LeastWeight * weights.Count(weight => weight < LeastWeight));
        TypicalCount = Limit / Weights.Take(weights.Length).Average();
    }

    /// <summary>By connection, padded as <see cref="Lanes"/> asks.</summary>
    public double[] Weights { get; }

    public float[] SingleWeights { get; }

    public double Limit { get; }

    /// <summary>How many connections of the mean weight it admits. The fewer, the tighter it is.</summary>
    private double TypicalCount { get; }

    /// <summary>The tightest of the inequalities that count the connections, or weigh them by <see cref="LoadClasses"/>.</summary>
    /// <param name="loads">By connection.</param>
    /// <param name="alpha">The blocking allowed.</param>
    /// <param name="wavelengths">The wavelengths.</param>
    /// <param name="rank">The most connections that fit.</param>
    public static WeightLimit Find(double[] loads, double alpha, int wavelengths, int rank)
    {
        Deadline.Check();
        var byCount = new WeightLimit(Array.ConvertAll(loads, _ => 1.0), rank);
        if (alpha == 0 || loads.Min() == loads.Max())
        {
            return byCount;
        }

        // Each class multiplies the mixtures that are tried by about the number of connections that fit.
        var classes = 2;
        for (var steps = (wavelengths + 1.0) * (rank + 1) * (wavelengths + 2); classes < MostClasses; classes++)
        {
            steps *= 3.0 * (wavelengths + 2) / classes;
            if (steps > MostSteps)
            {
                break;
            }
        }

        var mixtures = new LoadClasses(loads, classes, alpha, wavelengths, rank);
        var byLoad = new WeightLimit(Array.ConvertAll(loads, mixtures.WeightOf), mixtures.FindLimit());
        return byLoad.TypicalCount < byCount.TypicalCount ? byLoad : byCount;
    }

    private static int Padding(int length) => Lanes.Padded(length) - length;
}
