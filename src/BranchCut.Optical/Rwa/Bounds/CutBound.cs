namespace BranchCut.Optical;

/// <summary>The m arcs of a cut carry at most m lightpaths on each wavelength.</summary>
internal static class CutBound
{
    /// <summary>The best bound on the objective from the smallest node sets, as many as the budget allows.</summary>
    public static double Compute(RouteSpace space, long budget, out long work)
    {
        var cost = 1 + ((space.Commodities.Count + (4 * space.Network.ArcCount)) / 100);
        var cutsets = Cutsets.Small(space.Network, (int)(budget / cost), out _);
        var bound = 0.0;
        foreach (var (nodes, arcs) in cutsets)
        {
            var leaving = 0;
            var entering = 0;
            foreach (var (_, source, target, amount) in space.Commodities)
            {
                leaving += nodes.Contains(source) && !nodes.Contains(target) ? amount : 0;
                entering += nodes.Contains(target) && !nodes.Contains(source) ? amount : 0;
            }

            bound = Math.Max(bound, space.Wavelengths is { } wavelengths
                ? space.Unreachable + Excess(leaving, wavelengths, arcs.Length) + Excess(entering, wavelengths, arcs.Length)
                : (double)Math.Max(leaving, entering) / Math.Max(1, arcs.Length));
        }

        work = (long)cost * cutsets.Count;
        return bound;
    }

    private static double Excess(int crossing, double wavelengths, int arcs) => Math.Max(0, crossing - (wavelengths * arcs));
}
