namespace BranchCut.Optical;

/// <summary>
/// Costs for unequal loads, from each arc's tail probabilities. Adding a connection is a step of a recurrence. Running it backwards
/// loses digits, so that only estimates a removal, and a removal that is made computes the arc anew.
/// </summary>
internal sealed class PoissonBinomialCosts(double[] loads, double alpha, int arcCount) : ILinkCosts
{
    private readonly double limit = Math.Max(alpha, 1e-30) * (1 + 1e-12);
    private readonly ArcState[] arcs = [.. Enumerable.Range(0, arcCount).Select(_ => new ArcState())];
    private double stepWeight;

    public double Total { get; private set; }

    public long Effort { get; private set; }

    public void Reset(double stepWeight)
    {
        this.stepWeight = stepWeight;
        foreach (var arc in arcs)
        {
            arc.Loads.Clear();
            Recompute(arc);
        }
    }

    public int WavelengthsOf(int arc) => arcs[arc].Quantile;

    public double GuideOf(int arc) => arcs[arc].Cost;

    public double RiseIfAdded(int arc, int commodity)
    {
        var state = arcs[arc];
        var load = loads[commodity];
        var w = state.Quantile;
        Effort += 6;
        double After(int j) => state.Tail(j) + (load * (state.Tail(j - 1) - state.Tail(j)));
        var at = After(w);
        return (at > limit ? Cost(w + 1, at, After(w + 1)) : Cost(w, After(w - 1), at)) - state.Cost;
    }

    public double FallIfRemoved(int arc, int commodity)
    {
        var state = arcs[arc];
        var load = loads[commodity];
        var w = state.Quantile;
        if (w == 0)
        {
            return 0;
        }

        // tail(j) = (1 − load) · without(j) + load · without(j − 1), solved in the direction in which errors shrink.
        var (twoBelow, below, at) = (1.0, 1.0, 1.0);
        if (load <= 0.5)
        {
            var scale = 1 / (1 - load);
            for (var j = 0; j <= w; j++)
            {
                (twoBelow, below, at) = (below, at, (state.Tails[j] - (load * at)) * scale);
            }
        }
        else
        {
            var scale = 1 / load;
            twoBelow = below = 0;
            for (var j = state.Length - 1; j >= w - 1; j--)
            {
                (at, below, twoBelow) = (below, twoBelow, (state.Tails[j] - ((1 - load) * twoBelow)) * scale);
            }
        }

        Effort += 8 + (2 * w);
        return state.Cost - (below <= limit ? Cost(w - 1, twoBelow, below) : Cost(w, below, at));
    }

    public void Add(int arc, int commodity)
    {
        var state = arcs[arc];
        state.Loads.Add(loads[commodity]);
        if (state.Quantile + 3 > state.Length)
        {
            Recompute(state);
            return;
        }

        Tails.Add(state.Tails.AsSpan(0, state.Length), loads[commodity]);
        Effort += 10 + state.Length;
        Settle(state);
    }

    public void Remove(int arc, int commodity)
    {
        arcs[arc].Loads.Remove(loads[commodity]);
        Recompute(arcs[arc]);
    }

    private double Cost(int quantile, double tailBelow, double tail) =>
        (stepWeight * quantile) + ((1 - stepWeight) * Tails.SmoothQuantile(quantile, tailBelow, tail, limit));

    private void Recompute(ArcState state)
    {
        state.Length = state.Quantile + 6;
        if (state.Tails.Length < state.Length)
        {
            state.Tails = new double[2 * state.Length];
        }

        var tails = state.Tails.AsSpan(0, state.Length);
        tails.Clear();
        for (var k = 0; k < state.Loads.Count; k++)
        {
            Tails.Add(tails[..Math.Min(k + 1, tails.Length)], state.Loads[k]);
        }

        Effort += 20 + ((long)state.Loads.Count * state.Length / 2);
        Settle(state);
    }

    private void Settle(ArcState state)
    {
        Total -= state.Quantile;
        state.Quantile = 0;
        while (state.Tails[state.Quantile] > limit)
        {
            state.Quantile++;
        }

        Total += state.Quantile;
        state.Cost = Cost(state.Quantile, state.Tail(state.Quantile - 1), state.Tail(state.Quantile));
    }

    private sealed class ArcState
    {
        public List<double> Loads { get; } = [];

        public double[] Tails { get; set; } = [];

        /// <summary>How many tails are kept: a few beyond the quantile.</summary>
        public int Length { get; set; }

        public int Quantile { get; set; }

        public double Cost { get; set; }

        public double Tail(int j) => j < 0 ? 1 : Tails[j];
    }
}
