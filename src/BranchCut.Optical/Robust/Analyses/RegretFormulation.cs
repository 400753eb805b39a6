namespace BranchCut.Optical;

/// <summary>Kennington's path model (1) to (12), with each demand's amount free and its shortfall in each scenario charged.</summary>
internal sealed class RegretFormulation
{
    private const int DefaultPaths = 4;

    private readonly Model model = new("two-phase");
    private readonly Provisioning provisioning;
    private readonly IReadOnlyList<TrafficScenario> scenarios;
    private readonly double[] probabilities;
    private readonly ShortfallCost shortfallCost;
    private readonly Dictionary<PathKey, Variable> amounts = [];
    private readonly List<Variable> modules = [];
    private readonly LinearExpression regret = LinearExpression.Zero;
    private readonly LinearExpression cost = LinearExpression.Zero;

    public RegretFormulation(RobustProblem problem, IReadOnlyList<TrafficScenario> scenarios, double costLimit)
    {
        probabilities = TrafficScenarios.Probabilities(problem, scenarios);
        this.scenarios = scenarios;
        shortfallCost = new ShortfallCost(scenarios);
        List<Demand> peaks = [.. problem.Demands.Select((demand, d) => demand with { Value = (decimal)scenarios.Max(s => s.Traffic[d]) })];
        provisioning = new Provisioning(
            new RobustProblem(problem.Network, peaks, Uncertainty.None, problem.Equipment, problem.Paths ?? DefaultPaths));
        ModelSize.Require(10.0 * scenarios.Count * peaks.Count, "fewer scenarios make it smaller");
        var loads = problem.Network.Links.Select(_ => LinearExpression.Zero).ToArray();
        foreach (var (c, commodity) in provisioning.Commodities.Index())
        {
            var provided = provisioning.Allowed![c].Sum(route => AddPath(new PathKey(c, route), loads));
            foreach (var (scenario, probability) in scenarios.Zip(probabilities))
            {
                var shortfall = ShortfallCost.AddTo(model);
                model.Add(
                    (Unit / shortfallCost.Piece * provided) + shortfall.Amount >= scenario.Traffic[commodity.Demand] / shortfallCost.Piece);
                regret += probability * shortfall.Cost;
            }
        }

        foreach (var (link, load) in loads.Index())
        {
            cost += (provisioning.LoadPrice * Unit * load)
                + AddModule(provisioning.Fibers, link, load, problem.Equipment.FiberLimit(link), priority: 1)
                + AddModule(provisioning.Channels, link, load, null, priority: 0);
        }

        // Divided so that the row's terms are near 1, like the others'.
        var scale = Math.Max(1, costLimit / 1000);
        model.Add(cost / scale <= costLimit / scale, "cost_limit");
    }

    private double Unit => provisioning.Channels.Size;

    /// <summary>It starts from providing nothing, so it always has a solution.</summary>
    public Outcome<Solution> MinimizeRegret(SolverOptions options, CancellationToken cancellation)
    {
        var nothing = model.Variables.Select(variable => amounts.ContainsValue(variable) || modules.Contains(variable) ? 0.0 : 1).ToList();
        return Minimize(shortfallCost.Piece * shortfallCost.Piece * regret, options with { Start = nothing }, cancellation);
    }

    public Outcome<Solution> MinimizeCost(Solution first, SolverOptions options, CancellationToken cancellation)
    {
        model.Add(regret <= first.Value(regret) + 1e-7, "regret_limit");
        return Minimize(cost, options with { Start = first.Values.ToArray() }, cancellation);
    }

    public Stored<RobustProblem, RobustDesign> Decode(Solution solution)
    {
        var peaks = provisioning.Problem;
        var used = amounts.Where(path => solution[path.Value] > 1e-9).Select(path => new UsedPath(path.Key, Unit * solution[path.Value]))
            .ToList();
        var totals = new double[peaks.Demands.Count];
        used.ForEach(path => totals[provisioning.Commodities[path.Path.Commodity].Demand] += path.Amount);
        var loads = Array.ConvertAll(provisioning.Shares(used), onLink => onLink.Sum());
        int[] Fewest(Module module, int offset) =>
            [.. loads.Select((load, link) => Math.Min(module.For(load), (int)solution[modules[(2 * link) + offset]]))];
        var routes = provisioning.Normalized(used)
            .ConvertAll(path => new RouteShare(provisioning.Commodities[path.Path.Commodity].Demand, path.Path.Route, path.Amount));
        var problem = peaks.With(
            Uncertainty.None, [.. peaks.Demands.Zip(totals, (demand, total) => demand with { Value = (decimal)total })]);
        return new(problem, new RobustDesign(Fewest(provisioning.Fibers, 0), Fewest(provisioning.Channels, 1), routes));
    }

    public Regret RegretOf(RobustProblem provisioned)
    {
        double[] regrets =
        [
            .. scenarios.Select(s => s.Traffic.Zip(provisioned.Demands, (traffic, d) => shortfallCost.Of(traffic - (double)d.Value)).Sum()),
        ];
        return new Regret(regrets.Zip(probabilities, (value, probability) => value * probability).Sum(), regrets);
    }

    private Outcome<Solution> Minimize(LinearExpression objective, SolverOptions options, CancellationToken cancellation)
    {
        model.Minimize(objective);
        var solver = new Solver(model);
        var result = solver.Solve(options, cancellation);
        var solution = result.Solution
            ?? throw new InvalidOperationException($"A phase lost its starting solution. {string.Join(' ', result.Warnings)}");
        return new Outcome<Solution>(Outcome.Of(solver, options, result, "two-phase"), solution);
    }

    private Variable AddPath(PathKey path, LinearExpression[] loads)
    {
        var peak = provisioning.Problem.Demands[provisioning.Commodities[path.Commodity].Demand].Value;
        var amount = amounts[path] = model.AddContinuous($"path_{amounts.Count}", 0, (double)peak / Unit);
        foreach (var arc in path.Route.Arcs)
        {
            loads[Network.LinkOf(arc)] += amount;
        }

        return amount;
    }

    private LinearExpression AddModule(Module module, int link, LinearExpression load, int? limit, int priority)
    {
        var count = model.AddInteger(
            $"{module.Name}_{link}", 0, Math.Min(Math.Ceiling(provisioning.MaxLoad / module.Size), limit ?? int.MaxValue));
        count.Priority = priority;
        modules.Add(count);
        model.Add(load <= module.Size / Unit * count);
        return module.Prices[link] * count;
    }
}
