using System.Runtime.CompilerServices;

namespace BranchCut.Optical;

/// <summary>
/// Costs on a sample. For each arc and each j it keeps the set of scenarios with at least j connections on, as bits, so that a move
/// is scored by counting bits at the two or three levels around the capacity.
/// </summary>
internal sealed class SampleCosts(ulong[][] bits, int allowedOverflows, int arcCount) : ILinkCosts
{
    private readonly int words = bits.Length > 0 ? bits[0].Length : 0;
    private readonly ArcState[] arcs = new ArcState[arcCount];

    // By a number of scenarios, the logarithm of its ratio to the overflows allowed.
    private readonly float[] logs = [.. Enumerable.Range(0, 1 + (64 * (bits.Length > 0 ? bits[0].Length : 0)))
        .Select(count => (float)Math.Log(Math.Max(count / (allowedOverflows + 0.5), 1.0 / 30)))];

    private double stepWeight;

    public double Total { get; private set; }

    public long Effort { get; private set; }

    public void Reset(double stepWeight)
    {
        this.stepWeight = stepWeight;
        Total = 0;
        for (var arc = 0; arc < arcs.Length; arc++)
        {
            arcs[arc] = new ArcState();
            Reserve(arcs[arc]);
            Array.Fill(arcs[arc].AtLeast[0], ulong.MaxValue);
        }
    }

    public int WavelengthsOf(int arc) => arcs[arc].Capacity;

    public double GuideOf(int arc) => arcs[arc].Cost;

    public double RiseIfAdded(int arc, int commodity)
    {
        var state = arcs[arc];
        var w = state.Capacity;
        Effort += 8 + words;
        int After(int j) =>
            j == 0 ? 0 : state.Counts[j] + ScenarioKernel.CountBetween(state.AtLeast[j - 1], state.AtLeast[j], bits[commodity]);
        var over = After(w + 1);
        return (over > allowedOverflows ? Cost(w + 1, over, After(w + 2)) : Cost(w, After(w), over)) - state.Cost;
    }

    public double FallIfRemoved(int arc, int commodity)
    {
        var state = arcs[arc];
        var w = state.Capacity;
        if (w == 0)
        {
            return 0;
        }

        Effort += 8 + words;
        int After(int j) =>
            j == 0 ? 0 : state.Counts[j] - ScenarioKernel.CountBetween(state.AtLeast[j], state.AtLeast[j + 1], bits[commodity]);
        var full = After(w);
        return state.Cost - (full <= allowedOverflows ? Cost(w - 1, After(w - 1), full) : Cost(w, full, After(w + 1)));
    }

    public void Add(int arc, int commodity)
    {
        var state = arcs[arc];
        state.Top++;
        Reserve(state);
        for (var j = state.Top; j > 0; j--)
        {
            Shift(state, j, j - 1, commodity);
        }

        Settle(state);
    }

    public void Remove(int arc, int commodity)
    {
        var state = arcs[arc];
        for (var j = 1; j <= state.Top; j++)
        {
            Shift(state, j, j + 1, commodity);
        }

        Settle(state);
    }

    private void Shift(ArcState state, int level, int from, int commodity)
    {
        ScenarioKernel.Blend(state.AtLeast[level], state.AtLeast[from], bits[commodity], state.AtLeast[level]);
        state.Counts[level] = ScenarioKernel.Count(state.AtLeast[level]);
        Effort += 4 + words;
    }

    // As in Tails.SmoothQuantile, with the logarithms of the counts from a table.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Cost(int capacity, int full, int over) =>
        capacity == 0 ? 0 : capacity - ((1 - stepWeight) * logs[over] / (logs[over] - logs[full]));

    private void Settle(ArcState state)
    {
        while (state.Top > 0 && state.Counts[state.Top] == 0)
        {
            state.Top--;
        }

        Total -= state.Capacity;
        state.Capacity = state.Top;
        while (state.Capacity > 0 && state.Counts[state.Capacity] <= allowedOverflows)
        {
            state.Capacity--;
        }

        Total += state.Capacity;
        state.Cost = Cost(state.Capacity, state.Counts[state.Capacity], state.Counts[state.Capacity + 1]);
    }

    private void Reserve(ArcState state)
    {
        while (state.AtLeast.Count < state.Top + 3)
        {
            state.AtLeast.Add(new ulong[words]);
            state.Counts.Add(0);
        }
    }

    private sealed class ArcState
    {
        public List<ulong[]> AtLeast { get; } = [];

        public List<int> Counts { get; } = [];

        /// <summary>The largest load in any scenario.</summary>
        public int Top { get; set; }

        public int Capacity { get; set; }

        public double Cost { get; set; }
    }
}
