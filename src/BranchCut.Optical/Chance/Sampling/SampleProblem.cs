namespace BranchCut.Optical;

/// <summary>
/// The sample average approximation of a <see cref="ChanceProblem"/>: each arc may overflow in a share gamma of the scenarios.
/// </summary>
public sealed class SampleProblem
{
    /// <summary>Checks the input.</summary>
    /// <param name="problem">The true problem.</param>
    /// <param name="scenarios">A sample of its connections.</param>
    /// <param name="gamma">From 0 up to but not including 1; null for the problem's alpha.</param>
    /// <exception cref="InputException">Gamma is out of range, or the sample is of other connections.</exception>
    public SampleProblem(ChanceProblem problem, Scenarios scenarios, decimal? gamma = null)
    {
        if (gamma is < 0 or >= 1)
        {
            throw new InputException(FormattableString.Invariant($"gamma must be at least 0 and below 1, not \"{gamma}\""));
        }

        scenarios.RequireConnections(problem);
        Problem = problem;
        Scenarios = scenarios;
        Gamma = gamma ?? problem.Alpha;
    }

    /// <summary>The true problem.</summary>
    public ChanceProblem Problem { get; }

    /// <summary>The sample.</summary>
    public Scenarios Scenarios { get; }

    /// <summary>The share of the scenarios in which an arc may overflow.</summary>
    public decimal Gamma { get; }

    /// <summary>⌊gamma · scenarios⌋, in decimal arithmetic: in binary, 0.29 · 100 would round down to 28.</summary>
    public int AllowedOverflows => (int)Math.Floor(Gamma * Scenarios.Count);
}
