namespace BranchCut.Optical;

/// <summary>The four methods that the paper compares.</summary>
internal enum RwaMethod
{
    /// <summary>The LP with the piecewise linear link cost and a tiny random cost for each lightpath, then fixing and rounding.</summary>
    LpPiecewisePerturbed,

    /// <summary>The same without the perturbation.</summary>
    LpPiecewise,

    /// <summary>The LP that minimizes the highest link load, then fixing and rounding.</summary>
    LpMinMax,

    /// <summary>The integer program that minimizes the highest link load, by branch-and-cut.</summary>
    IlpMinMax,
}

internal static class RwaMethods
{
    /// <summary>The method's name on the command line, where the perturbation is an option of its own.</summary>
    public static string Name(this RwaMethod method) =>
        OutcomeJson.Name(method == RwaMethod.LpPiecewisePerturbed ? RwaMethod.LpPiecewise : method);
}

/// <summary>A run of one of the paper's methods.</summary>
/// <param name="Method">The method.</param>
/// <param name="Outcome">What it found. The design's wavelengths, its presence and the time are metrics (a), (f) and (g).</param>
/// <param name="Metrics">How it got there.</param>
internal sealed record RwaTrial(RwaMethod Method, Outcome<RwaDesign> Outcome, RwaMetrics Metrics);

/// <summary>The counts of the paper's section IV, for one run. A step is one fixing or one rounding.</summary>
internal sealed record RwaMetrics
{
    /// <summary>(b) Whether the first solution was integral.</summary>
    public bool IsIntegralAtOnce => KeptLpCost && Fixings + Roundings == 0;

    /// <summary>(c) The steps after which the LP's cost was still the first solution's.</summary>
    public int StepsAtLpCost { get; init; }

    /// <summary>(d) Whether an integral solution was reached at that cost, which the paper calls optimal.</summary>
    public bool KeptLpCost { get; init; }

    /// <summary>(e) The other steps.</summary>
    public int StepsBeyondLpCost => Fixings + Roundings - StepsAtLpCost;

    /// <summary>How often integral variables were fixed.</summary>
    public int Fixings { get; init; }

    /// <summary>How often a variable was rounded up.</summary>
    public int Roundings { get; init; }

    /// <summary>The numbers of wavelengths at which there was a solution to start from.</summary>
    public int Attempts { get; init; }
}
