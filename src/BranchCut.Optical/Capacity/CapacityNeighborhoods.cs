namespace BranchCut.Optical;

/// <summary>
/// Frees the capacities of a region, a cut or a path, fixes the others at the incumbent's, and searches that part depth first. It works
/// on the search's own LP, so that pricing and lazy rows go on. The part grows while such searches finish, and shrinks otherwise.
/// Capacities are compared by their LP's value, and only the best of a call are completed by a dive.
/// </summary>
/// <param name="network">The network.</param>
/// <param name="capacities">By link, or by arc.</param>
/// <param name="dive">Solves the LPs, and completes a design.</param>
internal sealed class CapacityNeighborhoods(Network network, Variable[] capacities, CapacityDive dive) : IHeuristic
{
    private const int MostNodes = 20;
    private const int FewestFree = 4;

    private readonly Regions regions = new(network);
    private double freeLinks = 8;
    private double[] best = [];
    private double bestValue;
    private int nodesLeft;
    private int callsToSkip;
    private int pause = 4;

    // A small network has no part that is much easier than the whole.
    public HeuristicSchedule Schedule { get; } = new() { Share = network.Links.Count > 30 ? 0.4 : 0, Slice = 1_000_000, Advance = 0 };

    public void Run(HeuristicContext context)
    {
        if (context.Incumbent is not { } incumbent || callsToSkip-- > 0)
        {
            return;
        }

        using var probe = context.ProbeWholeProblem();
        var start = best = Array.ConvertAll(capacities, count => incumbent[count]);
        bestValue = context.Cutoff;
        Search(context, probe, free: []);
        for (var isExhausted = false; context.HasBudget && !isExhausted;)
        {
            Search(context, probe, Regions.Lowest(regions.Draw(context.Random), (int)freeLinks));
            isExhausted = nodesLeft > 0 && freeLinks >= network.Links.Count;
            freeLinks = Math.Max(FewestFree, freeLinks * (nodesLeft > 0 && !isExhausted ? 1.15 : 0.85));
        }

        if (!best.SequenceEqual(start) && Confine(context, probe, free: []))
        {
            dive.Dive(context, probe, context.Work + Schedule.Slice);
        }

        // A call is dear, so each one that fails doubles the pause.
        pause = context.Incumbent == incumbent ? Math.Min(2 * pause, 1 << 20) : 2;
        callsToSkip = pause;
    }

    private void Search(HeuristicContext context, Probe probe, List<int> free)
    {
        var mark = probe.Mark;
        nodesLeft = MostNodes;
        if (Confine(context, probe, free))
        {
            Descend(context, probe);
        }

        probe.Backtrack(mark);
        context.Spend(capacities.Length);
    }

    /// <summary>Keeps the free links within one of the best capacities, and the others at them. False if nothing is left.</summary>
    private bool Confine(HeuristicContext context, Probe probe, List<int> free)
    {
        var isOpen = true;
        foreach (var (position, count) in capacities.Index())
        {
            var link = capacities.Length == network.Links.Count ? position : Network.LinkOf(position);
            var reach = free.Contains(link) ? 1 : 0;

            // The root may have ruled out the best value for every better design.
            var center = Math.Clamp(best[position], context.Lower[count.Index], context.Upper[count.Index]);
            isOpen = isOpen && probe.Restrict(count, center - reach, center + reach);
        }

        return isOpen;
    }

    private void Descend(HeuristicContext context, Probe probe)
    {
        if (nodesLeft-- <= 0 || dive.SolveBelow(bestValue - (1e-6 * Math.Abs(bestValue)), context, probe) is not { } value)
        {
            return;
        }

        var counts = Array.ConvertAll(capacities, count => probe.Values[count.Index]);
        double Doubt(int position) => Math.Abs(counts[position] - Math.Round(counts[position]));
        var fractional = Enumerable.Range(0, counts.Length).Where(position => Doubt(position) > 1e-5).ToList();
        if (fractional.Count == 0)
        {
            best = Array.ConvertAll(counts, Math.Round);
            bestValue = value;
            dive.Finish?.Invoke(context, probe.Values);
            return;
        }

        var costs = context.Costs.ToArray();
        var chosen = fractional.MaxBy(position => Doubt(position) * costs[capacities[position].Index]);
        var floor = Math.Floor(counts[chosen]);
        var isUpFirst = counts[chosen] - floor >= 0.4;
        foreach (var up in (ReadOnlySpan<bool>)[isUpFirst, !isUpFirst])
        {
            var mark = probe.Mark;
            if (probe.Restrict(capacities[chosen], up ? floor + 1 : 0, up ? double.PositiveInfinity : floor))
            {
                Descend(context, probe);
            }

            probe.Backtrack(mark);
        }
    }
}
