namespace BranchCut.Optical;

/// <summary>
/// What the m arcs that leave a node set need if d requests cross them. All together need ⌈2d / W⌉ fibers, and after losing any
/// one arc the others need r = ⌈d / W⌉ (Bienstock and Muratore, 2000). The sum of those m rows asks ⌈m r / (m − 1)⌉ of all.
/// </summary>
internal static class ProtectionCutsets
{
    public static void AddTo(Solver solver, ProtectionProblem problem, Variable[] fibers)
    {
        var whole = new CutsetNeeds(problem.Network, fibers, cutset => WholeNeed(problem, cutset));
        var surviving = new CutsetNeeds(problem.Network, fibers, cutset => Crossing(problem, cutset));
        solver.Separators.Add("cutset", () => new CutsetSeparator(whole));
        solver.Separators.Add("survivable-cutset", () => new CutsetSeparator(surviving, losesAnArc: true));
    }

    /// <summary>The cut that falls shortest of the fibers that it needs, if any does. Closed links do not share the load.</summary>
    public static Bottleneck? FindBottleneck(ProtectionProblem problem) => BottlenecksOf(problem).FindCut(cutset =>
        WholeNeed(problem, cutset with { Arcs = Array.FindAll(cutset.Arcs, arc => problem.Links.IsOpen(Network.LinkOf(arc))) }));

    public static Bottlenecks BottlenecksOf(ProtectionProblem problem) => new(problem.Network, problem.Links, isDirected: true, "fiber");

    private static double WholeNeed(ProtectionProblem problem, Cutset cutset)
    {
        var crossing = Crossing(problem, cutset);
        var arcs = cutset.Arcs.Length;
        return Math.Max(2 * crossing, Math.Ceiling(crossing) * arcs / Math.Max(1, arcs - 1));
    }

    /// <summary>d / W.</summary>
    private static double Crossing(ProtectionProblem problem, Cutset cutset) =>
        (double)problem.Commodities.Sum(commodity => commodity.Leaves(cutset.Nodes) ? commodity.Amount : 0) / problem.Wavelengths;
}
