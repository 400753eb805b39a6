using BranchCut.Networks;
using BranchCut.Optical;
using MathNet.Numerics.Distributions;
using static System.FormattableString;

namespace BranchCut.Benchmarks;

/// <summary>Draws new demands for the suite's networks, of the sizes of the built-in ones, for <c>fresh.toml</c>.</summary>
internal sealed class FreshDemands(int seed, string folder)
{
    private const double MassSpread = 0.5;

    private static readonly string[] GravitySets =
    [
        "eurocore.ds3", "europe28.ds3", "germany17.ds3", "us14.ds3", "nsfnet22.requests", "eon19.requests",
        "europe28.lightpaths", "germany17.lightpaths", "us14.lightpaths",
    ];

    private readonly Random random = new(seed);

    public void Write()
    {
        Directory.CreateDirectory(folder);
        Array.ForEach(GravitySets, WriteGravity);
        Array.ForEach(["ring7", "ring9", "eurocore", "nsfnet"], network => WriteUniform(network, "connections", perPair: 1));
        WriteUniform("dt14", "requests182", perPair: 1);
        WriteUniform("dt14", "requests364", perPair: 2);
        WriteScenarios();
    }

    private void WriteUniform(string name, string kind, double perPair)
    {
        var network = InstanceReader.Read(name).Network;
        Save($"{name}.{kind}", network, RwaTraffic.Draw(network, perPair, random.Next()));
    }

    // As many pairs and as much traffic as the built-in set has, shared out by the products of log-normal node masses.
    private void WriteGravity(string name)
    {
        var (network, given) = Read(name);
        double[] masses = [.. network.Nodes.Select(_ => LogNormal.Sample(random, 0, MassSpread))];
        var ways = name.EndsWith("requests", StringComparison.Ordinal) ? 2 : 1;
        var pairs = InstanceReader.Read(name.Split('.')[0], "all-pairs").Demands.Where(pair => pair.Source < pair.Target)
            .OrderBy(_ => random.Next()).Take(given.Count / ways).OrderBy(pair => pair.Source).ThenBy(pair => pair.Target).ToList();
        var scale = (double)given.Sum(demand => demand.Value) / ways / pairs.Sum(pair => masses[pair.Source] * masses[pair.Target]);
        Demand Draw(Demand pair)
        {
            var value = Math.Max(1, Math.Round(scale * masses[pair.Source] * masses[pair.Target]));
            var deviation = Math.Round(value * (0.25 + (0.5 * random.NextDouble())));
            return pair with { Value = (decimal)value, Deviation = given[0].Deviation is null ? null : (decimal)deviation };
        }

        // Protected requests go both ways alike.
        var drawn = pairs.ConvertAll(Draw);
        var back = drawn.Where(_ => ways == 2).Select(demand => demand with { Source = demand.Target, Target = demand.Source });
        Save(name, network, [.. drawn, .. back]);
    }

    private void WriteScenarios()
    {
        var (network, given) = Read("ring7.loads");
        List<Demand> demands = [.. given.Select(demand => demand with { Load = given[random.Next(given.Count)].Load })];
        Save("ring7.loads", network, demands);
        var problem = new ChanceProblem(network, demands, alpha: 0.01m);
        foreach (var count in (int[])[100, 500])
        {
            Scenarios.Draw(problem, count, random.Next()).Save(Path.Combine(folder, $"ring7.scenarios{count}.csv"), problem);
        }
    }

    private static BuiltIn Read(string name)
    {
        var instance = InstanceReader.Read(name.Split('.')[0], name);
        return new BuiltIn(instance.Network, instance.Demands);
    }

    private void Save(string name, Network network, IReadOnlyList<Demand> demands)
    {
        var extra = demands[0].Deviation is not null ? ",deviation" : demands[0].Load is not null ? ",load" : "";
        string Row(Demand demand) =>
            Invariant($"{network.NameOf(demand.Source)},{network.NameOf(demand.Target)},{demand.Value},{demand.Deviation ?? demand.Load}");
        var rows = demands.Select(demand => Row(demand).TrimEnd(','));
        File.WriteAllLines(Path.Combine(folder, $"{name}.csv"), [$"source,target,value{extra}", .. rows]);
    }

    private sealed record BuiltIn(Network Network, IReadOnlyList<Demand> Demands);
}
