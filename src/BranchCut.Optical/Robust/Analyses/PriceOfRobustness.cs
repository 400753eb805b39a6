namespace BranchCut.Optical;

/// <summary>What a robust design costs beyond designs that each knew their traffic.</summary>
/// <param name="RobustCost">The robust design's cost.</param>
/// <param name="Scenarios">The run for each scenario alone. After a cancellation, the later ones are missing.</param>
/// <param name="Tightness">Under the hose model, the least share of its bound that a node with demands has in a scenario.</param>
internal sealed record PriceOfRobustness(double RobustCost, IReadOnlyList<Outcome<RobustDesign>> Scenarios, double? Tightness)
{
    /// <summary>The mean cost of the scenarios that have a design.</summary>
    public double? MeanCost => Scenarios.Average(outcome => outcome.Objective);

    /// <summary>The robust cost's excess over <see cref="MeanCost"/>, as a share of that.</summary>
    public double? Premium => MeanCost > 0 ? (RobustCost / MeanCost) - 1 : null;

    /// <summary>Solves each scenario without uncertainty, starting from the robust design. The limits hold for each run.</summary>
    /// <exception cref="InputException">The scenarios do not fit the problem.</exception>
    /// <exception cref="ArgumentException">The design's routes do not carry the problem's demands.</exception>
    public static PriceOfRobustness Of(
        RobustProblem problem,
        RobustDesign design,
        IReadOnlyList<TrafficScenario> scenarios,
        RunSettings? settings = null,
        CancellationToken cancellation = default)
    {
        TrafficScenarios.Probabilities(problem, scenarios);
        var cost = RobustVerifier.BillOf(problem, design).Total;
        var outcomes = new List<Outcome<RobustDesign>>();
        foreach (var scenario in scenarios.TakeWhile(_ => !cancellation.IsCancellationRequested))
        {
            List<Demand> demands =
                [.. problem.Demands.Zip(scenario.Traffic, (demand, value) => demand with { Value = (decimal)Math.Round(value, 6) })];
            outcomes.Add(RobustSolver.Solve(problem.With(Uncertainty.None, demands), settings, design, cancellation));
        }

        return new PriceOfRobustness(
            cost, outcomes, problem.Uncertainty is HoseUncertainty hose ? scenarios.Min(s => LeastShare(problem, hose, s)) : null);
    }

    private static double LeastShare(RobustProblem problem, HoseUncertainty hose, TrafficScenario scenario)
    {
        var totals = HoseScaling.Totals(problem.Network.Nodes.Count, problem.Demands, [.. scenario.Traffic]);
        var nodes = problem.Demands.Where(problem.HasTraffic).SelectMany(demand => new[] { demand.Source, demand.Target });
        return nodes.Select(node => totals[node] / hose.Bounds![node]).DefaultIfEmpty(1).Min();
    }
}
