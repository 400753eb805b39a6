namespace BranchCut.Optical;

/// <summary>One budget of a <see cref="BudgetSweep"/>.</summary>
/// <param name="Problem">The problem at that budget.</param>
/// <param name="Outcome">Its run.</param>
/// <param name="Regret">The regret of its design, if it has one.</param>
internal sealed record SweepPoint(RobustProblem Problem, Outcome<RobustDesign> Outcome, Regret? Regret)
{
    /// <summary>The budget.</summary>
    public double Budget => ((IntervalUncertainty)Problem.Uncertainty).Budget!.Value;
}

/// <summary>Cost and regret as the budget of interval uncertainty grows: the paper's Table 3.</summary>
internal static class BudgetSweep
{
    /// <summary>
    /// Solves the problem's network and demands at each budget, starting from the design before. The limits hold for each run.
    /// </summary>
    /// <exception cref="InputException">A budget is negative, or the scenarios do not fit the problem.</exception>
    public static IEnumerable<SweepPoint> Run(
        RobustProblem problem,
        IEnumerable<double> budgets,
        IReadOnlyList<TrafficScenario> scenarios,
        RunSettings? settings = null,
        CancellationToken cancellation = default)
    {
        TrafficScenarios.Probabilities(problem, scenarios);
        RobustDesign? last = null;
        foreach (var next in budgets.Select(budget => problem.With(new IntervalUncertainty(budget))).ToList())
        {
            var outcome = RobustSolver.Solve(next, settings, last, cancellation);
            last = outcome.Design ?? last;
            yield return new SweepPoint(next, outcome, outcome.Design is { } design ? Regret.Of(next, design, scenarios) : null);
            if (cancellation.IsCancellationRequested)
            {
                yield break;
            }
        }
    }
}
