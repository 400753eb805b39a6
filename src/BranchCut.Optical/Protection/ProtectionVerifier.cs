namespace BranchCut.Optical;

/// <summary>Checks a <see cref="ProtectionDesign"/> by cutting each link in turn and counting lightpaths, with no model.</summary>
public static class ProtectionVerifier
{
    /// <summary>The design's cost, and all that is wrong with it.</summary>
    public static Verdict Verify(ProtectionProblem problem, ProtectionDesign design)
    {
        var network = problem.Network;
        if (design.Fibers.Count != network.ArcCount || design.Fibers.Any(count => count < 0))
        {
            return new Verdict(0, ["Each direction of each link needs a number of fibers that is not negative."]);
        }

        double Price(int link) => problem.Cost == FiberCost.Length ? network.Links[link].Length!.Value : 1;
        var cost = PlanningChecks.Cost(network, problem.Links, design.Fibers, Price);
        List<string> FaultsOf(Func<ProtectedRoute, Route> path) => RouteChecks.FindFaults(
            network, problem.Demands, design.Routes.Select(route => new RoutedDemand(route.Demand, path(route), route.Amount)));
        List<string> faults = [.. FaultsOf(route => route.Path).Union(FaultsOf(route => route.Backup))];
        if (faults.Count == 0)
        {
            var paths =
                from route in design.Routes
                from path in new[] { route.Path, route.Backup }
                select new RoutedDemand(route.Demand, path, route.Amount);
            faults.AddRange(PlanningChecks.FindFaults(network, problem.Demands, problem.Limits, paths));
            faults.AddRange(PlanningChecks.FindFaults(network, problem.Links, design.Fibers, "fibers"));
            faults.AddRange(FindLosses(problem, design));
            faults.AddRange(FindWrongWavelengths(problem, design));
            faults.AddRange(FindOverloads(problem, design));
            faults.AddRange(FindPairsBeyondLimit(problem, design));
        }

        return new Verdict(cost, faults);
    }

    private static IEnumerable<string> FindLosses(ProtectionProblem problem, ProtectionDesign design)
    {
        static IEnumerable<int> Links(Route path) => path.Arcs.ToArray().Select(Network.LinkOf);
        var network = problem.Network;
        var working = design.Routes.SelectMany(route => Links(route.Path), (route, link) => KeyValuePair.Create(link, route))
            .ToLookup(use => use.Key, use => use.Value);
        return
            from link in network.Links
            from route in working[link.Index]
            where Links(route.Backup).Contains(link.Index)
            select $"A request from {network.Pair(problem.Demands[route.Demand])} is lost "
                + $"when the link from {network.Pair(link.Source, link.Target)} is cut.";
    }

    private static IEnumerable<string> FindWrongWavelengths(ProtectionProblem problem, ProtectionDesign design)
    {
        bool Fits(int? wavelength) => problem.HasConversion ? wavelength is null : wavelength >= 0 && wavelength < problem.Wavelengths;
        var rule = problem.HasConversion
            ? "names a wavelength, though there is conversion"
            : $"needs a wavelength from 0 to {problem.Wavelengths - 1} on each path";
        return design.Routes
            .Where(route => !Fits(route.Wavelength) || !Fits(route.BackupWavelength))
            .Select(route => $"A route from {problem.Network.Pair(problem.Demands[route.Demand])} {rule}.");
    }

    private static IEnumerable<string> FindOverloads(ProtectionProblem problem, ProtectionDesign design)
    {
        var loads = new Dictionary<Slot, long>();
        void Light(Route path, int? wavelength, int amount)
        {
            foreach (var arc in path.Arcs)
            {
                var slot = new Slot(arc, problem.HasConversion ? null : wavelength);
                loads[slot] = loads.GetValueOrDefault(slot) + amount;
            }
        }

        foreach (var route in design.Routes)
        {
            Light(route.Path, route.Wavelength, route.Amount);
            Light(route.Backup, route.BackupWavelength, route.Amount);
        }

        foreach (var ((arc, wavelength), load) in loads)
        {
            var room = (long)design.Fibers[arc] * (wavelength is null ? problem.Wavelengths : 1);
            if (load > room)
            {
                var where = wavelength is null ? "" : $" on wavelength {wavelength}";
                yield return $"The link from {problem.Network.Pair(arc)} carries {load} lightpaths{where}, but has room for {room}.";
            }
        }
    }

    // A tie at the last place may fall either way.
    private static IEnumerable<string> FindPairsBeyondLimit(ProtectionProblem problem, ProtectionDesign design)
    {
        if (problem.Paths is not { } count)
        {
            yield break;
        }

        var ranking = new PairRanking(problem.Network);
        var lengths = problem.Lengths;
        foreach (var routes in design.Routes.GroupBy(route => problem.Demands[route.Demand]))
        {
            var longest = routes.Max(route => route.Path.Cost(lengths) + route.Backup.Cost(lengths));
            var limits = problem.Limits.Of(routes.Key);
            var shorter = ranking.Below(longest * (1 - 1e-9), routes.Key.Source, routes.Key.Target, lengths, lengths, limits);
            if (shorter.Skip(count - 1).Any())
            {
                yield return $"A route from {problem.Network.Pair(routes.Key)} is not among its {count} shortest disjoint pairs.";
            }
        }
    }

    private readonly record struct Slot(int Arc, int? Wavelength);
}
