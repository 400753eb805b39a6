namespace BranchCut.Optical.Tests;

/// <summary>Small seeded conflict problems, and both of the paper's models written out once more for a peer.</summary>
internal static class TinyConflict
{
    /// <summary>A hub with leaves and a few more links, where conflicts are common; every fifth has its fibers installed.</summary>
    public static ConflictProblem Problem(int seed, ConflictConstraints constraints)
    {
        var random = new Random(seed);
        var leaves = random.Next(3, 6);
        var links = Enumerable.Range(1, leaves).Select(leaf => new Link(leaf - 1, 0, leaf, random.Next(10, 30))).ToList();
        for (var chords = seed % 2 == 0 ? random.Next(3) : leaves; chords > 0; chords--)
        {
            var source = random.Next(leaves);
            links.Add(new Link(
                links.Count, 1 + source, 1 + ((source + 1 + random.Next(leaves - 1)) % leaves), random.Next(20, 90) + (seed % 3 * 0.37)));
        }

        var network = new Network("hub", Enumerable.Range(0, leaves + 1).Select(node => new Node(node, $"N{node}", null)), links);
        var half = random.Next(1, 4);

        // Where the last leaf talks to the hub only, its fiber hides from the node what a subset of the links shows.
        var talking = seed % 4 < 2 ? leaves : leaves - 1;
        var demands = Demands.AllPairs(network)
            .Where(pair => pair.Source > 0 && pair.Source < pair.Target && pair.Target <= talking && random.Next(8) > 0)
            .Select(pair => pair with { Value = half + (random.Next(6) / 5) })
            .Append(new Demand(0, leaves, leaves - talking))
            .ToList();
        var installed = seed % 5 == 4 ? links.ConvertAll(link => link.Source == 0 ? random.Next(1, 4) : random.Next(2)) : null;
        return new ConflictProblem(
            network, demands, half * random.Next(2, Math.Max(3, talking)), constraints, seed % 3 == 1 ? 6 : null, installed);
    }

    public static Model StageOne(ConflictProblem problem, UserRows? rows = null, FlowRule? rule = null)
    {
        var network = problem.Network;
        var model = new Model();
        var fibers = network.Links.Select(link => problem.Installed?[link.Index] is { } given
            ? model.AddInteger(null, given, given)
            : RandomTerms.AddCapacity(model, problem.Links[link.Index])).ToList();
        rows?.On(fibers).ForEach(row => model.Add(row));
        var paths = new List<Bundle>();
        foreach (var (d, demand) in problem.Demands.Index())
        {
            var own = RandomNetworks.SimplePaths(network, demand.Source, demand.Target)
                .Where(route => RandomNetworks.IsWithin(network, route, problem.Limits)).Select(route => LinksOf(route))
                .OrderBy(links => links.Sum(link => network.Links[link].Length)).Take(problem.Paths ?? int.MaxValue)
                .Select(links => new Bundle(links, model.AddInteger())).ToList();
            model.Add(own.Sum(path => path.Amount) == (double)demand.Value);
            paths.AddRange(own);
            rule?.AddTo(model, d, [.. fibers.Select((_, l) => own.Where(path => path.Links.Contains(l)).Sum(path => path.Amount))], fibers);
        }

        foreach (var link in network.Links)
        {
            model.Add(
                paths.Where(path => path.Links.Contains(link.Index)).Sum(path => path.Amount) <= problem.Wavelengths * fibers[link.Index]);
        }

        foreach (var set in network.Nodes.SelectMany(node => Subsets(network, node.Index, problem.Constraints)))
        {
            var z = model.AddInteger();
            model.Add(2 * z <= set.Sum(link => fibers[link]));
            model.Add(paths.Where(path => path.Links.Count(set.Contains) == 2).Sum(path => path.Amount) <= problem.Wavelengths * z);
        }

        double Length(int link) => network.Links[link].Length!.Value;
        model.Minimize(problem.Installed is null
            ? fibers.Index().Sum(link => RandomTerms.Cost(link.Item, problem.Links[link.Index], Length(link.Index)))
            : paths.Sum(path => path.Links.Sum(Length) * path.Amount));
        return model;
    }

    public static Model StageTwo(ConflictProblem problem, ConflictDesign design)
    {
        var model = new Model();
        var lit = design.Routes.Select(route => Enumerable.Range(0, problem.Wavelengths)
            .Select(_ => new Bundle(LinksOf(route.Route), model.AddInteger())).ToList()).ToList();
        lit.Zip(design.Routes).ToList().ForEach(route => model.Add(route.First.Sum(bundle => bundle.Amount) <= route.Second.Amount));
        foreach (var (link, count) in design.Fibers.Index())
        {
            for (var wavelength = 0; wavelength < problem.Wavelengths; wavelength++)
            {
                model.Add(lit.Select(route => route[wavelength]).Where(bundle => bundle.Links.Contains(link))
                    .Sum(bundle => bundle.Amount) <= count);
            }
        }

        model.Maximize(lit.SelectMany(route => route).Sum(bundle => bundle.Amount));
        return model;
    }

    /// <summary>A simple path that passes a node has two of its links. (Parallel links cannot both be on one.)</summary>
    public static List<List<int>> Subsets(Network network, int node, ConflictConstraints constraints)
    {
        var links = network.ArcsOut(node).ToArray().Select(Network.LinkOf).ToList();
        return constraints switch
        {
            ConflictConstraints.Nodes => [links],
            ConflictConstraints.Subsets =>
                [.. Enumerable.Range(0, 1 << links.Count).Select(mask => TinyChance.Members(mask).ConvertAll(k => links[k]))],
            _ => [],
        };
    }

    public static List<int> LinksOf(Route route) => [.. route.Arcs.ToArray().Select(Network.LinkOf)];

    private sealed record Bundle(List<int> Links, Variable Amount);
}
