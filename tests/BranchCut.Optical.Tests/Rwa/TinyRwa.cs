namespace BranchCut.Optical.Tests;

/// <summary>Seeded RWA problems that are small enough to try every path and wavelength.</summary>
internal static class TinyRwa
{
    public static RwaProblem Problem(int seed)
    {
        var random = new Random(seed);
        var network = RandomNetworks.Ring(random, 5, random.Next(2), () => 1 + random.NextDouble());
        var demands = RandomNetworks.Demands(random, network, 6, () => 1 + (random.Next(3) / 2));
        return new RwaProblem(network, demands, seed % 4 < 2 ? null : 1 + (seed % 2), seed % 3 == 0 ? null : seed % 3);
    }

    /// <summary>The optimum under a user's rows on the arcs' loads, or null if they leave no design.</summary>
    public static int? Optimum(RwaProblem problem, UserRows? rows = null)
    {
        var network = problem.Network;
        int[] Masks(Demand demand) =>
        [
            .. RandomNetworks.SimplePaths(network, demand.Source, demand.Target)
                .Where(route => RandomNetworks.IsWithin(network, route, problem.Limits))
                .OrderBy(route => route.Arcs.ToArray().Sum(arc => network.Links[Network.LinkOf(arc)].Length))
                .Take(problem.Paths ?? int.MaxValue)
                .Select(route => route.Arcs.ToArray().Sum(arc => 1 << arc)),
        ];
        var paths = problem.Demands.SelectMany(demand => Enumerable.Repeat(Masks(demand), (int)demand.Value)).ToList();

        // used[w] is the set of arcs that wavelength w is taken on.
        bool MeetsRows(int[] used) =>
            rows?.HoldFor([.. Enumerable.Range(0, network.ArcCount).Select(arc => used.Sum(arcs => (arcs >> arc) & 1))]) ?? true;

        bool Fits(int next, int[] used, int mayBlock)
        {
            if (next == paths.Count)
            {
                return MeetsRows(used);
            }

            var placed =
                from w in Enumerable.Range(0, used.Length).DistinctBy(w => used[w])
                from path in paths[next]
                where (used[w] & path) == 0
                select (int[])[.. used[..w], used[w] | path, .. used[(w + 1)..]];
            return placed.Any(after => Fits(next + 1, after, mayBlock)) || (mayBlock > 0 && Fits(next + 1, used, mayBlock - 1));
        }

        // Loads do not depend on the wavelengths, so the routings alone show whether any design meets the rows.
        bool CanRoute(int next, int[] taken) =>
            next == paths.Count ? MeetsRows(taken) : paths[next].Any(path => CanRoute(next + 1, [.. taken, path]));

        if (problem.Wavelengths is null && !CanRoute(0, []))
        {
            return null;
        }

        bool IsReached(int value) => problem.Wavelengths is { } given ? Fits(0, new int[given], value) : Fits(0, new int[value], 0);
        return Enumerable.Range(0, paths.Count + 1).Where(IsReached).Cast<int?>().FirstOrDefault();
    }
}
