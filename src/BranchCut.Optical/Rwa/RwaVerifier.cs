namespace BranchCut.Optical;

/// <summary>Checks a design from its lightpaths alone. It shares no logic with the solvers.</summary>
public static class RwaVerifier
{
    /// <summary>
    /// Checks that each lightpath keeps one wavelength along an allowed path, that no two share a wavelength on an arc, and that
    /// the demands are met. The objective is the wavelengths in use or, where their number is given, the lightpaths blocked.
    /// </summary>
    public static Verdict Verify(RwaProblem problem, RwaDesign design)
    {
        var network = problem.Network;
        var faults = new List<string>();
        var served = new int[problem.Demands.Count];
        var taken = new HashSet<long>();
        var checkedPaths = new HashSet<Route>();
        var findPathFault = PathCheck(problem);
        foreach (var (demand, route, wavelength) in design.Lightpaths)
        {
            var fault = RouteChecks.FindFault(network, problem.Demands, demand, route)
                ?? (wavelength < 0 || wavelength >= problem.Wavelengths ? $"There is no wavelength {wavelength}." : null)
                ?? (checkedPaths.Add(route) ? findPathFault(problem.Demands[demand], route) : null);
            if (fault is not null)
            {
                faults.Add(fault);
                continue;
            }

            served[demand]++;
            faults.AddRange(PlanningChecks.FindFaults(network, problem.Demands, problem.Limits, [new RoutedDemand(demand, route, 1)]));
            foreach (var arc in route.Arcs)
            {
                if (!taken.Add(((long)wavelength * network.ArcCount) + arc))
                {
                    faults.Add($"Two lightpaths use wavelength {wavelength} from {network.Pair(arc)}.");
                }
            }
        }

        foreach (var (d, demand) in problem.Demands.Index())
        {
            if (served[d] > demand.Value || (served[d] < demand.Value && problem.Wavelengths is null))
            {
                faults.Add($"There are {served[d]} lightpaths from {network.Pair(demand)}, not {demand.Value:0}.");
            }
        }

        return new Verdict(problem.Wavelengths is null ? design.Wavelengths : problem.Lightpaths - served.Sum(), faults);
    }

    private static Func<Demand, Route, string?> PathCheck(RwaProblem problem)
    {
        var network = problem.Network;
        if (problem.Paths is not { } count)
        {
            return (_, _) => null;
        }

        Route[] DiverseOf(Demand demand) => PathChoices.Diverse(network, demand.Source, demand.Target, count, problem.Limits.Of(demand));
        return problem.PathChoice != PathChoice.Diverse
            ? new PathLimit(network, problem.PathChoice.LinkLengths(network), count) { Limits = problem.Limits }.FindFault
            : (demand, route) => DiverseOf(demand).Contains(route)
                ? null
                : $"A route from {network.Pair(demand)} is not among its {count} diverse paths.";
    }
}
