namespace BranchCut.Optical.Tests;

/// <summary>Seeded chance problems that are small enough to try every routing.</summary>
internal static class TinyChance
{
    public static ChanceProblem Problem(int seed, bool equalLoads)
    {
        var random = new Random(seed);
        decimal[] loads = [0.004m, 0.05m, 0.1m, 0.1m, 0.2m, 0.3m, 0.5m, 0.7m];
        decimal[] alphas = [0.01m, 0.01m, 0.05m, 0.2m, 0.001m];
        while (true)
        {
            var network = RandomNetworks.Ring(random, random.Next(3, 6), random.Next(4));
            var demands = RandomNetworks.Demands(random, network, random.Next(4, 11), () => random.Next(5) == 0 ? 2 : 1)
                .ConvertAll(demand => demand with { Load = loads[random.Next(loads.Length)] });
            var problem = new ChanceProblem(network, demands, alphas[random.Next(alphas.Length)], equalLoads ? demands[0].Load : null);
            if (problem.Connections <= 12 && Choices(problem).Aggregate(1.0, (product, paths) => product * paths.Count) <= 200_000)
            {
                return problem;
            }
        }
    }

    public static decimal[] Loads(ChanceProblem problem) =>
        [.. problem.Demands.SelectMany(demand => Enumerable.Repeat(demand.Load!.Value, (int)demand.Value))];

    /// <summary>The quantile in decimal arithmetic, which is exact for these few short loads.</summary>
    public static int Need(IEnumerable<decimal> loads, decimal alpha)
    {
        List<decimal> mass = [1];
        foreach (var load in loads)
        {
            mass = [.. mass.Append(0).Zip(mass.Prepend(0), (off, on) => (off * (1 - load)) + (on * load))];
        }

        return Enumerable.Range(0, mass.Count).First(w => mass.Skip(w + 1).Sum() <= alpha);
    }

    public static int Need(SampleProblem sample, IEnumerable<int> connections) => Enumerable.Range(0, sample.Scenarios.Count)
        .Select(s => connections.Count(c => sample.Scenarios[s, c])).OrderDescending().ElementAt(sample.AllowedOverflows);

    public static Best Optimum(ChanceProblem problem, UserRows? rows = null)
    {
        var loads = Loads(problem);
        return Optimum(problem, set => Need(set.Select(c => loads[c]), problem.Alpha), rows ?? UserRows.None);
    }

    public static Best Optimum(SampleProblem sample, UserRows? rows = null) =>
        Optimum(sample.Problem, set => Need(sample, set), rows ?? UserRows.None);

    public static List<int> Members(int mask) => [.. Enumerable.Range(0, 31).Where(c => ((mask >> c) & 1) == 1)];

    private static List<List<Route>> Choices(ChanceProblem problem) =>
        [.. problem.Demands.SelectMany(d => Enumerable.Repeat(
            RandomNetworks.SimplePaths(problem.Network, d.Source, d.Target)
                .FindAll(route => RandomNetworks.IsWithin(problem.Network, route, problem.Limits) && !(route.Hops > d.MaxHops)),
            (int)d.Value))];

    private static Best Optimum(ChanceProblem problem, Func<List<int>, int> need, UserRows rows)
    {
        var choices = Choices(problem);
        var needs = new int?[1 << choices.Count];
        var masks = new int[problem.Network.ArcCount];
        var routes = new Route[choices.Count];
        int[] least = [.. masks.Select((_, arc) => Math.Max(rows.Least(arc), problem.Links[arc / 2].Installed ?? 0))];
        int[] most = [.. masks.Select((_, arc) => Math.Min(rows.Most(arc), problem.Links[arc / 2].Max ?? int.MaxValue))];
        int[] installed = [.. masks.Select((_, arc) => problem.Links[arc / 2].Installed ?? 0)];
        double[] prices = [.. masks.Select((_, arc) => problem.Links[arc / 2].Price ?? 1)];
        var best = new Best(int.MaxValue, []);
        void Try(int connection)
        {
            var cost = 0.0;
            for (var arc = 0; arc < masks.Length; arc++)
            {
                var needed = needs[masks[arc]] ??= need(Members(masks[arc]));
                if (needed > most[arc])
                {
                    return;
                }

                cost += (Math.Max(needed, least[arc]) - installed[arc]) * prices[arc];
            }

            if (cost < best.Cost && connection == choices.Count)
            {
                best = new Best(cost, [.. routes]);
            }

            foreach (var route in cost < best.Cost ? choices[connection] : [])
            {
                routes[connection] = route;
                Array.ForEach(route.Arcs.ToArray(), arc => masks[arc] ^= 1 << connection);
                Try(connection + 1);
                Array.ForEach(route.Arcs.ToArray(), arc => masks[arc] ^= 1 << connection);
            }
        }

        Try(0);
        return best;
    }

    /// <summary>The least cost, and a route for each connection that has it.</summary>
    public sealed record Best(double Cost, Route[] Routes)
    {
        public double? CostIfFeasible => Cost == int.MaxValue ? null : Cost;
    }
}
