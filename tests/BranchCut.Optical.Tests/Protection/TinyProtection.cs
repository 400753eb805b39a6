namespace BranchCut.Optical.Tests;

/// <summary>Small seeded problems, and their pairs of paths by brute force.</summary>
internal static class TinyProtection
{
    public static ProtectionProblem Problem(int seed, bool hasConversion = true, FiberCost cost = FiberCost.Fibers, int? paths = null)
    {
        var random = new Random(seed);
        var network = RandomNetworks.Ring(random, random.Next(4, 6), random.Next(1, 4), () => random.Next(1, 20) / (1.0 + (seed % 2)));
        var demands = RandomNetworks.Demands(random, network, random.Next(3, 6), () => random.Next(1, hasConversion ? 4 : 3));
        return new ProtectionProblem(network, demands, random.Next(2, hasConversion ? 5 : 3), hasConversion, cost, paths);
    }

    /// <summary>Every pair, in both orders.</summary>
    public static List<PathPair> AllPairs(Network network, int source, int target)
    {
        var paths = RandomNetworks.SimplePaths(network, source, target);
        return [.. paths.SelectMany(_ => paths, (first, second) => new PathPair(first, second)).Where(IsDisjoint)];
    }

    public static bool IsDisjoint(PathPair pair) =>
        !pair.First.Arcs.ToArray().Select(Network.LinkOf).Intersect(pair.Second.Arcs.ToArray().Select(Network.LinkOf)).Any();

    /// <summary>A variable for every pair of paths and, without conversion, for every two wavelengths.</summary>
    public static Model AllPairsModel(ProtectionProblem problem, UserRows rows, FlowRule? rule = null)
    {
        var model = new Model();
        var layers = Enumerable.Range(0, problem.HasConversion ? 1 : problem.Wavelengths).ToList();
        var network = problem.Network;
        var fibers = Enumerable.Range(0, network.ArcCount).Select(arc => RandomTerms.AddCapacity(model, problem.Links[arc / 2])).ToList();
        var loads = fibers.ConvertAll(_ => layers.ConvertAll(_ => LinearExpression.Zero));
        foreach (var (d, demand) in problem.Demands.Index())
        {
            var served = LinearExpression.Zero;
            var own = fibers.ConvertAll(_ => LinearExpression.Zero);
            var choices =
                from pair in AllPairs(problem.Network, demand.Source, demand.Target)
                where new[] { pair.First, pair.Second }.All(path => RandomNetworks.IsWithin(network, path, problem.Limits))
                from first in layers
                from second in layers.Skip(first)
                select new { pair, first, second, amount = model.AddInteger() };
            foreach (var choice in choices)
            {
                served += choice.amount;
                Array.ForEach<int>([.. choice.pair.First.Arcs, .. choice.pair.Second.Arcs], arc => own[arc] += choice.amount);
                Array.ForEach(choice.pair.First.Arcs.ToArray(), arc => loads[arc][choice.first] += choice.amount);
                Array.ForEach(choice.pair.Second.Arcs.ToArray(), arc => loads[arc][choice.second] += choice.amount);
            }

            model.Add(served == (double)demand.Value);
            rule?.AddTo(model, d, own, fibers);
        }

        var perFiber = problem.HasConversion ? problem.Wavelengths : 1;
        foreach (var (arc, count) in fibers.Index())
        {
            loads[arc].ForEach(load => model.Add(load <= perFiber * count));
        }

        rows.On(fibers).ForEach(row => model.Add(row));
        double Price(int arc) => problem.Cost == FiberCost.Length ? network.Links[arc / 2].Length!.Value : 1;
        model.Minimize(fibers.Index().Sum(arc => RandomTerms.Cost(arc.Item, problem.Links[arc.Index / 2], Price(arc.Index))));
        return model;
    }

    public static double FlowOptimumByPeer(ProtectionProblem problem) =>
        Runs.PeerOptimum(ProtectionSolver.CreateSolver(problem, "flow").Model)!.Value;

    public static ProtectionProblem Nsfnet(int wavelengths, bool hasConversion = true, int times = 1)
    {
        var rows = File.ReadLines(Repository.File("data/networks/nsfnet22.csv")).Skip(1).Select(line => line.Split(','));
        var network = Network.Of("nsfnet22", [.. rows.Select(row => (row[0], row[1]))]);
        var demands = File.ReadLines(Repository.File("data/networks/nsfnet22.requests.csv")).Skip(1).Select(line => line.Split(','))
            .Select(row => new Demand(network.Require(row[0]), network.Require(row[1]), times * int.Parse(row[2], null)));
        return new ProtectionProblem(network, [.. demands], wavelengths, hasConversion);
    }
}
