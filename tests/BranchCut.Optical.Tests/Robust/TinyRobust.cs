namespace BranchCut.Optical.Tests;

/// <summary>Small seeded robust problems, and the paper's model of them written out once more for a peer.</summary>
internal static class TinyRobust
{
    /// <summary>
    /// Few demands for the nodes, so hoses are sparse; some links too short for an amplifier; every third has fiber limits.
    /// </summary>
    public static RobustProblem Problem(int seed, string kind)
    {
        var random = new Random(seed);
        var network = RandomNetworks.Ring(
            random, random.Next(4, 7), random.Next(1, 4), () => random.Next(4) == 0 ? 60 : random.Next(100, 1300));
        var demands = RandomNetworks.Demands(random, network, random.Next(3, 8), () => random.Next(200, 12_000))
            .ConvertAll(demand => demand with { Deviation = random.Next(3) * random.Next(3000) });
        var equipment = new Equipment
        {
            RegeneratorCapacity = seed % 2 == 0 ? 192 : 2500,
            MaxFibersByLink = network.Links.Where(_ => seed % 3 == 0 && random.Next(3) > 0)
                .ToDictionary(link => link.Index, _ => random.Next(3)),
        };
        var uncertainty = kind switch
        {
            "hose" => new HoseUncertainty(seed % 4 == 1 ? new Dictionary<int, double> { [0] = 0, [1] = 4321.5 } : null),
            "interval" => new IntervalUncertainty(random.Next(7) / 2.0),
            _ => Uncertainty.None,
        };
        return new RobustProblem(network, demands, uncertainty, equipment, seed % 5 == 4 ? 2 : null);
    }

    /// <summary>On path variables, in units of 100 DS3s.</summary>
    public static Model PaperModel(RobustProblem problem, UserRows? rows = null, FlowRule? rule = null)
    {
        var (network, equipment) = (problem.Network, problem.Equipment);
        var model = new Model();
        var shares = problem.Demands.Select(_ => network.Links.Select(_ => LinearExpression.Zero).ToArray()).ToList();
        foreach (var (d, demand) in problem.Demands.Index())
        {
            var paths = RandomNetworks.SimplePaths(network, demand.Source, demand.Target)
                .Where(route => RandomNetworks.IsWithin(network, route, problem.Limits))
                .Select(route => route.Arcs.ToArray().Select(Network.LinkOf).ToList());
            var total = LinearExpression.Zero;
            foreach (var links in paths.OrderBy(links => links.Sum(link => network.Links[link].Length)).Take(problem.Paths ?? int.MaxValue))
            {
                var share = model.AddContinuous();
                total += share;
                links.ForEach(link => shares[d][link] += share);
            }

            model.Add(total == 1);
        }

        var cost = LinearExpression.Zero;
        foreach (var link in network.Links)
        {
            var load = WorstLoad(model, problem, shares.ConvertAll(own => own[link.Index]));
            var term = problem.Links[link.Index];
            var fibers = RandomTerms.AddCapacity(model, term);
            model.Add(fibers <= equipment.MaxFibersByLink.GetValueOrDefault(link.Index, 100));
            shares.Index().ToList().ForEach(own => rule?.AddTo(model, own.Index, [own.Item[link.Index]], [fibers]));
            model.Add(fibers.Between(rows?.Least(link.Index) ?? 0, rows?.Most(link.Index) ?? 100));
            var channels = model.AddInteger();
            model.Add(load <= equipment.AmplifierCapacity / 100 * fibers);
            model.Add(load <= equipment.RegeneratorCapacity / 100 * channels);
            cost += (2 * 50_000 * 100 / 192.0 * load)
                + RandomTerms.Cost(fibers, term, 500_000 * (Math.Ceiling(link.Length!.Value / 80) - 1))
                + (80_000 * (Math.Ceiling(link.Length.Value / 400) - 1) * channels);
        }

        model.Minimize(cost);
        return model;
    }

    public static LinearExpression WorstLoad(Model model, RobustProblem problem, List<LinearExpression> shares)
    {
        if (problem.Uncertainty is HoseUncertainty hose)
        {
            var w = problem.Network.Nodes.Select(_ => model.AddContinuous()).ToList();
            problem.Demands.Zip(shares).ToList().ForEach(d => model.Add(w[d.First.Source] + w[d.First.Target] >= d.Second));
            return hose.Bounds!.Sum(node => node.Value / 100 * w[node.Key]);
        }

        var alpha = model.AddContinuous();
        var load = ((problem.Uncertainty as IntervalUncertainty)?.Budget ?? 0) * alpha;
        foreach (var (demand, share) in problem.Demands.Zip(shares))
        {
            var beta = model.AddContinuous();
            model.Add(alpha + beta >= (double)(demand.Deviation ?? 0) / 100 * share);
            load += ((double)demand.Value / 100 * share) + beta;
        }

        return load;
    }
}
