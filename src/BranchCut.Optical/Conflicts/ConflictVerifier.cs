namespace BranchCut.Optical;

/// <summary>
/// Checks a design by counting lightpaths on links, through nodes and on wavelengths. It shares no code with the solvers.
/// </summary>
public static class ConflictVerifier
{
    /// <summary>Checks the demands, the fibers, the chosen conflict constraints, the wavelengths and any converters.</summary>
    public static Verdict Verify(ConflictProblem problem, ConflictDesign design)
    {
        if (design.Fibers.Count != problem.Network.Links.Count || design.Fibers.Any(count => count < 0)
            || problem.Installed?.SequenceEqual(design.Fibers) == false)
        {
            return new Verdict(0, ["Every link needs a number of fibers that is not negative, and is the installed one if that is given."]);
        }

        List<RoutedDemand> routes = [.. design.Routes.Select(route => new RoutedDemand(route.Demand, route.Route, route.Amount))];
        var faults = FindRoutingFaults(problem, design.Fibers, routes);
        faults.AddRange(faults.Count == 0 ? FindWavelengthFaults(problem, design) : []);
        faults.AddRange(design.StageOneRoutes is { } first ? FindRoutingFaults(problem, design.Fibers, first) : []);
        faults.AddRange(PlanningChecks.FindFaults(problem.Network, problem.Links, design.Fibers, "fibers"));
        if (faults.Count > 0)
        {
            return new Verdict(0, faults);
        }

        var objective = problem.Installed is null
            ? PlanningChecks.Cost(problem.Network, problem.Links, design.Fibers, link => problem.Lengths[link])
            : (design.StageOneRoutes ?? routes).Sum(route => route.Amount * LinksOf(route.Route).Sum(link => problem.Lengths[link]));
        return new Verdict(objective, faults);
    }

    private static List<int> LinksOf(Route route) => [.. route.Arcs.ToArray().Select(Network.LinkOf)];

    private static List<string> FindRoutingFaults(ConflictProblem problem, IReadOnlyList<int> fibers, IReadOnlyList<RoutedDemand> routes)
    {
        var network = problem.Network;
        var faults = RouteChecks.FindFaults(network, problem.Demands, routes);
        if (faults.Count > 0)
        {
            return faults;
        }

        faults.AddRange(PlanningChecks.FindFaults(network, problem.Demands, problem.Limits, routes));
        var limit = problem.Paths is { } count ? new PathLimit(network, problem.Lengths, count) { Limits = problem.Limits } : null;
        faults.AddRange(routes.DistinctBy(route => route.Route)
            .Select(route => limit?.FindFault(problem.Demands[route.Demand], route.Route)).OfType<string>());
        var loads = new long[fibers.Count];
        var turns = network.Nodes.Select(_ => new Dictionary<Turn, long>()).ToArray();
        foreach (var (_, route, amount) in routes)
        {
            var links = LinksOf(route);
            links.ForEach(link => loads[link] += amount);
            for (var hop = 1; hop < links.Count; hop++)
            {
                var atNode = turns[network.Tail(route.Arcs[hop])];
                atNode[new Turn(links[hop - 1], links[hop])] = atNode.GetValueOrDefault(new Turn(links[hop - 1], links[hop])) + amount;
            }
        }

        faults.AddRange(loads.Index().Where(link => link.Item > (long)problem.Wavelengths * fibers[link.Index])
            .Select(link => $"The link from {network.Pair(2 * link.Index)} has {link.Item} lightpaths on {fibers[link.Index]} fibers."));
        faults.AddRange(network.Nodes.Where(node => HasConflict(problem, fibers, node.Index, turns[node.Index]))
            .Select(node => $"More lightpaths pass \"{node.Name}\" than can keep their wavelengths there."));
        return faults;
    }

    private static bool HasConflict(ConflictProblem problem, IReadOnlyList<int> fibers, int node, Dictionary<Turn, long> turns)
    {
        List<int> links = [.. problem.Network.ArcsOut(node).ToArray().Select(Network.LinkOf)];
        IEnumerable<List<int>> sets = problem.Constraints switch
        {
            ConflictConstraints.Nodes => [links],
            ConflictConstraints.Subsets =>
                Enumerable.Range(0, 1 << links.Count).Select(mask => links.Where((_, k) => ((mask >> k) & 1) == 1).ToList()),
            _ => [],
        };
        return sets.Any(set => turns.Where(turn => set.Contains(turn.Key.In) && set.Contains(turn.Key.Out)).Sum(turn => turn.Value)
            > problem.Wavelengths * (set.Sum(link => (long)fibers[link]) / 2));
    }

    private static IEnumerable<string> FindWavelengthFaults(ConflictProblem problem, ConflictDesign design)
    {
        var uses = design.Fibers.Select(_ => new long[problem.Wavelengths]).ToArray();
        foreach (var route in design.Routes.Where(route => route.Wavelength is not null || route.Converted is not null))
        {
            var wavelengths = route.Wavelength is { } only ? [.. Enumerable.Repeat(only, route.Route.Hops)] : route.Converted!;
            if (wavelengths.Count != route.Route.Hops || wavelengths.Any(wavelength => wavelength < 0 || wavelength >= problem.Wavelengths))
            {
                return [$"A lightpath from {problem.Network.Pair(problem.Demands[route.Demand])} has a wavelength that the fibers lack."];
            }

            foreach (var (link, wavelength) in LinksOf(route.Route).Zip(wavelengths))
            {
                uses[link][wavelength] += route.Amount;
            }
        }

        return uses.Index().Where(link => link.Item.Max() > design.Fibers[link.Index]).Select(link =>
            $"The link from {problem.Network.Pair(2 * link.Index)} uses one wavelength {link.Item.Max()} times, more than its fibers.");
    }

    private sealed record Turn(int In, int Out);
}
