using MathNet.Numerics;

namespace BranchCut.Optical;

/// <summary>How often one arc overflowed, and an interval for its blocking probability.</summary>
/// <param name="Overflows">The scenarios in which more of its connections were on than it has wavelengths.</param>
/// <param name="Estimate">Their share.</param>
/// <param name="Lower">The lower end of the exact (Clopper–Pearson) interval.</param>
/// <param name="Upper">Its upper end.</param>
internal sealed record BlockingEstimate(long Overflows, double Estimate, double Lower, double Upper);

/// <summary>A design's blocking, measured on scenarios that it was not made for.</summary>
internal sealed class Validation
{
    private const int Block = 1 << 14;

    private Validation(long scenarios, long[] overflows, double confidence)
    {
        Scenarios = scenarios;
        Confidence = confidence;
        Arcs = Array.ConvertAll(overflows, count => Estimate(count, scenarios, 1 - confidence));

        // The worst arc was picked after looking, so its interval must hold for all arcs at once (Bonferroni).
        Worst = Estimate(overflows.DefaultIfEmpty().Max(), scenarios, (1 - confidence) / Math.Max(1, overflows.Length));
    }

    /// <summary>The number of scenarios.</summary>
    public long Scenarios { get; }

    /// <summary>The probability that an interval holds the true value.</summary>
    public double Confidence { get; }

    /// <summary>By arc.</summary>
    public IReadOnlyList<BlockingEstimate> Arcs { get; }

    /// <summary>For the greatest blocking probability of all arcs.</summary>
    public BlockingEstimate Worst { get; }

    /// <summary>
    /// Validates on independent draws, which differ from those of <see cref="Optical.Scenarios.Draw"/> whatever the seed.
    /// If it is cancelled, the result is that of the scenarios drawn so far.
    /// </summary>
    /// <exception cref="InputException">The count or the confidence is out of range.</exception>
    public static Validation OnFreshSample(
        ChanceProblem problem, ChanceDesign design, long count, int seed =
            1, double confidence = 0.95, CancellationToken cancellation = default)
    {
        if (count < 1)
        {
            throw new InputException($"the number of scenarios must be at least 1, not \"{count}\"");
        }

        var counter = new Counter(problem, design, confidence);
        var source = new ScenarioSource(problem, seed, isForValidation: true);
        var block = (int)Math.Min(count, Math.Clamp(50_000_000 / Math.Max(1, problem.Connections), 1, Block));
        var rows = Optical.Scenarios.NewRows(block, problem.Connections);
        var loads = new int[block];
        var done = 0L;
        while (done < count && (done == 0 || !cancellation.IsCancellationRequested))
        {
            var length = (int)Math.Min(count - done, block);
            done += length;
            source.Fill(rows, length);
            counter.Add(rows, loads.AsSpan(0, length));
        }

        return new Validation(done, counter.Overflows, confidence);
    }

    /// <summary>Validates on given scenarios. The intervals assume that they are independent of each other and of the design.</summary>
    /// <exception cref="InputException">The scenarios are of other connections, or the confidence is out of range.</exception>
    public static Validation On(ChanceProblem problem, ChanceDesign design, Scenarios scenarios, double confidence = 0.95)
    {
        scenarios.RequireConnections(problem);
        var counter = new Counter(problem, design, confidence);
        counter.Add(scenarios.Rows, new int[scenarios.Count]);
        return new Validation(scenarios.Count, counter.Overflows, confidence);
    }

    internal static BlockingEstimate Estimate(long overflows, long scenarios, double risk)
    {
        var lower = overflows == 0 ? 0 : BetaQuantile(overflows, scenarios - overflows + 1, risk / 2);
        var upper = overflows == scenarios ? 1 : BetaQuantile(overflows + 1, scenarios - overflows, 1 - (risk / 2));
        return new BlockingEstimate(overflows, (double)overflows / scenarios, lower, upper);
    }

    // Bisection to a relative accuracy, since blocking probabilities can be tiny.
    private static double BetaQuantile(double a, double b, double level)
    {
        var low = 0.0;
        var high = 1.0;
        while (high - low > 1e-9 * high)
        {
            var middle = (low + high) / 2;
            (low, high) = SpecialFunctions.BetaRegularized(a, b, middle) < level ? (middle, high) : (low, middle);
        }

        return (low + high) / 2;
    }

    private sealed class Counter
    {
        private readonly ChanceDesign design;
        private readonly int[][] connections;

        public Counter(ChanceProblem problem, ChanceDesign design, double confidence)
        {
            if (confidence is not (> 0 and < 1))
            {
                throw new InputException(FormattableString.Invariant($"the confidence must lie between 0 and 1, not \"{confidence}\""));
            }

            ChanceVerifier.RequireShape(problem, design);
            this.design = design;
            connections = Array.ConvertAll(design.ConnectionsByArc(), list => list.ToArray());
            Overflows = new long[connections.Length];
        }

        public long[] Overflows { get; }

        public void Add(byte[][] rows, Span<int> loads)
        {
            for (var arc = 0; arc < connections.Length; arc++)
            {
                ScenarioKernel.Sum(rows, connections[arc], loads);
                Overflows[arc] += ScenarioKernel.CountAbove(loads, design.Wavelengths[arc]);
            }
        }
    }
}
