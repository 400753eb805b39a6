namespace BranchCut.Experiments.Papers;

/// <summary>A model's size by Tables 1 and 2 of Tornatore et al.</summary>
internal sealed record SizeFormula(string Text, double Value)
{
    /// <summary>The most pairs of paths for a demand with which the route formulation is measured.</summary>
    public const int Routes = 5;

    /// <summary>The formula for "variables" or "constraints", on an instance.</summary>
    public static SizeFormula Of(ProtectionCase one, string formulation, string what)
    {
        var instance = one.Subject.Instance;
        double n = instance.Network.Nodes.Count;
        double l = instance.Network.Links.Count;
        double c = instance.Demands.Count;
        double w = one.Wavelengths;

        // The two flow models differ only in what a commodity is: a request, or a pair of nodes.
        var symbol = formulation == ProtectionPaper.Flow ? "T" : "C";
        var flows = formulation == ProtectionPaper.Flow ? one.Subject.Total : c;
        return (formulation, one.Conversion, what) switch
        {
            (ProtectionPaper.Route, "full", "variables") => new("RC + 2L", Listed(one) + (2 * l)),
            (ProtectionPaper.Route, "full", _) => new("C + 2L", c + (2 * l)),
            (ProtectionPaper.Route, _, "variables") => new("RCW + CW + 2L", (Listed(one) * w) + (c * w) + (2 * l)),
            (ProtectionPaper.Route, _, _) => new("C(W + 1) + 2LW", (c * (w + 1)) + (2 * l * w)),
            (_, "full", "variables") => new($"2L({symbol} + 1)", 2 * l * (flows + 1)),
            (_, "full", _) => new($"2L + {symbol}(N + L)", (2 * l) + (flows * (n + l))),
            (_, _, "variables") => new($"2L(1 + {symbol}W)", 2 * l * (1 + (flows * w))),
            _ => new($"{symbol}(2 + (N − 2)W + L) + 2LW", (flows * (2 + ((n - 2) * w) + l)) + (2 * l * w)),
        };
    }

    // The paper's RC. A small network has fewer pairs of paths than the limit.
    private static double Listed(ProtectionCase one)
    {
        var instance = one.Subject.Instance;
        var problem = new ProtectionProblem(instance.Network, instance.Demands, one.Wavelengths, true, FiberCost.Fibers, Routes);
        return AllowedPairs.FindObstacle(problem) is { } cause
            ? throw new InputException(one.Subject.Network, cause)
            : AllowedPairs.Of(problem, () => false)!.Sum(pairs => pairs.Length);
    }
}
