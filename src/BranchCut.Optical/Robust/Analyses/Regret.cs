namespace BranchCut.Optical;

/// <summary>What a design fails to carry in scenarios, at the paper's piecewise linear cost of under-provisioning.</summary>
/// <param name="Expected">The mean over the scenarios, by their weights.</param>
/// <param name="ByScenario">Each scenario's.</param>
internal sealed record Regret(double Expected, IReadOnlyList<double> ByScenario)
{
    /// <summary>
    /// Solves the LP (36) to (39) for each scenario: the routes keep their shares, and a link carries at most its terminals do,
    /// which is its worst load. That is the right side of (37) under the hose model, and of its interval form otherwise.
    /// </summary>
    /// <exception cref="InputException">The scenarios do not fit the problem.</exception>
    /// <exception cref="ArgumentException">The design's routes do not carry the problem's demands.</exception>
    public static Regret Of(RobustProblem problem, RobustDesign design, IReadOnlyList<TrafficScenario> scenarios)
    {
        var probabilities = TrafficScenarios.Probabilities(problem, scenarios);
        var loads = RobustVerifier.BillOf(problem, design).Loads;
        var piece = new ShortfallCost(scenarios).Piece;
        double[] regrets = [.. scenarios.Select(scenario => piece * piece * Solve(design, loads, scenario, piece))];
        return new Regret(regrets.Zip(probabilities, (regret, probability) => regret * probability).Sum(), regrets);
    }

    private static double Solve(RobustDesign design, IReadOnlyList<double> loads, TrafficScenario scenario, double piece)
    {
        var model = new Model("regret");
        var routes = design.Routes.ToLookup(route => route.Demand);
        var carried = loads.Select(_ => LinearExpression.Zero).ToArray();
        var regret = LinearExpression.Zero;
        foreach (var (d, traffic) in scenario.Traffic.Index())
        {
            var routed = model.AddContinuous(null, 0, routes.Contains(d) ? traffic / piece : 0);
            var shortfall = ShortfallCost.AddTo(model);
            model.Add(routed + shortfall.Amount == traffic / piece);
            regret += shortfall.Cost;
            foreach (var (_, route, share) in routes[d])
            {
                foreach (var arc in route.Arcs)
                {
                    carried[Network.LinkOf(arc)] += share * routed;
                }
            }
        }

        foreach (var (link, load) in loads.Index())
        {
            model.Add(carried[link] <= load / piece);
        }

        model.Minimize(regret);
        var result = new Solver(model).Solve(new SolverOptions { Threads = 1 });
        return result.Objective ?? throw new InvalidOperationException($"The regret LP ended as {result.Status}.");
    }
}
