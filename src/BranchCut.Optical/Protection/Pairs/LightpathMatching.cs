namespace BranchCut.Optical;

/// <summary>Some equal lightpaths of one demand.</summary>
internal sealed record Lightpaths(Route Path, int Wavelength, int Amount);

/// <summary>The paper's test: can a demand's lightpaths be matched into pairs that share no link?</summary>
internal static class LightpathMatching
{
    /// <summary>One way to split flows, by wavelength and arc, into lightpaths. Cycles are dropped.</summary>
    public static List<Lightpaths> Split(Network network, Commodity commodity, int[][] flows, Random random)
    {
        var finder = new PathFinder(network);
        var lightpaths = new List<Lightpaths>();
        for (var wavelength = 0; wavelength < flows.Length; wavelength++)
        {
            int[] flow = [.. flows[wavelength]];
            double[] Costs() => Array.ConvertAll(flow, amount => amount > 0 ? random.NextDouble() : double.PositiveInfinity);
            while (finder.Shortest(commodity.Source, commodity.Target, Costs()) is { } path)
            {
                var arcs = path.Arcs.ToArray();
                var amount = arcs.Min(arc => flow[arc]);
                Array.ForEach(arcs, arc => flow[arc] -= amount);
                lightpaths.Add(new Lightpaths(path, wavelength, amount));
            }
        }

        return lightpaths;
    }

    /// <summary>
    /// A perfect matching, or null if there is none. With amounts it is a b-matching, and so small that the engine solves it.
    /// </summary>
    public static List<ProtectedRoute>? Match(Commodity commodity, IReadOnlyList<Lightpaths> lightpaths)
    {
        var model = new Model("matching");
        var matched = lightpaths.Select(_ => LinearExpression.Zero).ToArray();
        var routes = new List<ProtectedRoute>();
        for (var i = 0; i < lightpaths.Count; i++)
        {
            var first = lightpaths[i];
            foreach (var j in Enumerable.Range(0, i).Where(j => AreDisjoint(first.Path, lightpaths[j].Path)))
            {
                var amount = model.AddInteger(upper: first.Amount);
                matched[i] += amount;
                matched[j] += amount;
                var route = new ProtectedRoute(commodity.Demand, first.Path, lightpaths[j].Path, 0);
                routes.Add(route with { Wavelength = first.Wavelength, BackupWavelength = lightpaths[j].Wavelength });
            }
        }

        for (var i = 0; i < lightpaths.Count; i++)
        {
            model.Add(matched[i] == lightpaths[i].Amount);
        }

        return new Solver(model).Solve(new SolverOptions { Threads = 1 }).Solution is { } solution
            ? [.. routes.Zip(model.Variables, (route, amount) => route with { Amount = (int)solution[amount] })]
            : null;
    }

    private static bool AreDisjoint(Route first, Route second) =>
        !first.Arcs.ToArray().Any(arc => second.Arcs.ContainsAny(arc, Network.Reverse(arc)));
}
