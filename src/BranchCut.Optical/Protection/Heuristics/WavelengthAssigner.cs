using System.Runtime.CompilerServices;

namespace BranchCut.Optical;

/// <summary>
/// Gives wavelengths to a routing that was made with conversion, within its fibers if it can. It moves a lightpath out of an
/// overfull channel, to another wavelength or now and then another path, and makes the channel dearer while it stays overfull
/// (the breakout method of Morris, 1993).
/// </summary>
internal sealed class WavelengthAssigner
{
    private const int StepsPerReroute = 8;
    private const int StepsPerDecay = 1000;
    private const double HopCost = 2;

    private readonly ProtectionProblem problem;
    private readonly int wavelengths;
    private readonly PathFinder finder;
    private readonly double[] costs;
    private readonly int[] path;
    private readonly List<ProtectedRoute> spread = [];
    private readonly List<Lightpath> loose = [];
    private readonly List<Lightpath>[] users;
    private readonly int[] room;
    private readonly int[] weights;
    private readonly List<int> overfull = [];
    private FastRandom random;
    private long steps;
    private int fewestOverfull = int.MaxValue;

    public WavelengthAssigner(ProtectionProblem problem, ProtectionDesign converted, int seed)
    {
        this.problem = problem;
        wavelengths = problem.Wavelengths;
        finder = new PathFinder(problem.Network);
        costs = new double[problem.Network.ArcCount];
        path = new int[problem.Network.Nodes.Count];
        random = new FastRandom(seed);
        room = [.. converted.Fibers.SelectMany(count => Enumerable.Repeat(count, wavelengths))];
        weights = [.. room.Select(_ => 1)];
        users = [.. room.Select(_ => new List<Lightpath>())];
        converted.Routes.ToList().ForEach(Spread);
        foreach (var lightpath in loose.OrderByDescending(lightpath => lightpath.Arcs.Length))
        {
            Light(lightpath, Enumerable.Range(0, wavelengths).MinBy(wavelength => Harm(lightpath, wavelength)));
        }

        Best = Design();
    }

    /// <summary>The cheapest design so far: it has more fibers where a channel is overfull.</summary>
    public ProtectionDesign Best { get; private set; }

    /// <summary>Whether the routing's own fibers are enough.</summary>
    public bool IsDone => overfull.Count == 0;

    /// <summary>Makes one move, and returns its work units.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Step()
    {
        var channel = overfull[random.Next(overfull.Count)];
        var work = 1 + (users[channel].Count * wavelengths / 80);
        if (problem.Paths is null && users[channel].Count > 0 && random.Next(StepsPerReroute) == 0)
        {
            work += Reroute(users[channel][random.Next(users[channel].Count)]);
        }
        else if (BestMove(channel) is { } move)
        {
            Darken(move.Lightpath);
            Light(move.Lightpath, move.Wavelength);
        }

        if (room[channel] < 0)
        {
            weights[channel]++;
        }

        if (++steps % StepsPerDecay == 0)
        {
            for (var k = 0; k < weights.Length; k++)
            {
                weights[k] = 1 + (weights[k] / 2);
            }
        }

        // Writing a design out costs as much as a thousand moves, and the first records fall in quick succession.
        if (overfull.Count < fewestOverfull * 0.9)
        {
            fewestOverfull = overfull.Count;
            Best = problem.Cheaper(Best, Design())!;
            work += loose.Count;
        }

        return work;
    }

    /// <summary>The best change of wavelength for a lightpath in the channel, unless it does more harm than good.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Move? BestMove(int channel)
    {
        Move? best = null;
        var least = 1.0;
        foreach (var lightpath in users[channel])
        {
            var relief = 0;
            foreach (var arc in lightpath.Arcs)
            {
                var own = (arc * wavelengths) + lightpath.Wavelength;
                relief += room[own] < 0 ? weights[own] : 0;
            }

            for (var wavelength = 0; wavelength < wavelengths; wavelength++)
            {
                var change = Harm(lightpath, wavelength) - relief + random.NextDouble();
                if (wavelength != lightpath.Wavelength && change < least)
                {
                    best = new Move(lightpath, wavelength);
                    least = change;
                }
            }
        }

        return best;
    }

    /// <summary>Gives a lightpath the least harmful path and wavelength beside its partner, and returns the work units.</summary>
    private int Reroute(Lightpath lightpath)
    {
        Darken(lightpath);
        var demand = problem.Demands[lightpath.Demand];
        var least = double.PositiveInfinity;
        var chosen = lightpath.Wavelength;
        var longest = lightpath.Arcs.Length;
        for (var wavelength = 0; wavelength < wavelengths; wavelength++)
        {
            for (var arc = 0; arc < costs.Length; arc++)
            {
                var channel = (arc * wavelengths) + wavelength;
                costs[arc] = HopCost + (0.1 * random.NextDouble()) + (room[channel] <= 0 ? weights[channel] : 0);
            }

            foreach (var arc in lightpath.Partner!.Arcs)
            {
                costs[arc] = costs[Network.Reverse(arc)] = double.PositiveInfinity;
            }

            var cost = finder.Shortest(demand.Source, demand.Target, costs, path, out var hops);

            // A detour through full channels would spread the overload, and soon fill the network.
            if (cost < least && (hops <= longest || path.Take(hops).All(arc => room[(arc * wavelengths) + wavelength] > 0)))
            {
                least = cost;
                chosen = wavelength;
                lightpath.Arcs = path[..hops];
            }
        }

        Light(lightpath, chosen);
        return wavelengths * (1 + (costs.Length / 100));
    }

    private int Harm(Lightpath lightpath, int wavelength)
    {
        var harm = 0;
        foreach (var arc in lightpath.Arcs)
        {
            var channel = (arc * wavelengths) + wavelength;
            harm += room[channel] <= 0 ? weights[channel] : 0;
        }

        return harm;
    }

    /// <summary>Spreads most requests of a large route evenly, so that the search does not grow with the traffic.</summary>
    private void Spread(ProtectedRoute route)
    {
        var each = Math.Max(0, (route.Amount / wavelengths) - 2);
        for (var wavelength = 0; wavelength < wavelengths && each > 0; wavelength++)
        {
            spread.Add(route with { Amount = each, Wavelength = wavelength, BackupWavelength = wavelength });
            Array.ForEach(spread[^1].Channels(wavelengths), channel => room[channel] -= each);
        }

        for (var k = each * wavelengths; k < route.Amount; k++)
        {
            var working = new Lightpath(route.Demand, route.Path);
            working.Partner = new Lightpath(route.Demand, route.Backup) { Partner = working };
            loose.AddRange(working, working.Partner);
        }
    }

    private void Light(Lightpath lightpath, int wavelength)
    {
        lightpath.Wavelength = wavelength;
        foreach (var arc in lightpath.Arcs)
        {
            var channel = (arc * wavelengths) + wavelength;
            users[channel].Add(lightpath);
            if (--room[channel] == -1)
            {
                overfull.Add(channel);
            }
        }
    }

    private void Darken(Lightpath lightpath)
    {
        foreach (var arc in lightpath.Arcs)
        {
            var channel = (arc * wavelengths) + lightpath.Wavelength;
            users[channel].Remove(lightpath);
            if (++room[channel] == 0)
            {
                overfull.Remove(channel);
            }
        }
    }

    private ProtectionDesign Design() => problem.Design(spread.Concat(loose.Chunk(2).Select(two =>
        new ProtectedRoute(two[0].Demand, new Route(two[0].Arcs), new Route(two[1].Arcs), 1)
        {
            Wavelength = two[0].Wavelength,
            BackupWavelength = two[1].Wavelength,
        })));

    private readonly record struct Move(Lightpath Lightpath, int Wavelength);

    private sealed class Lightpath(int demand, Route route)
    {
        public int Demand { get; } = demand;

        public int[] Arcs { get; set; } = route.Arcs.ToArray();

        /// <summary>The other lightpath of its request.</summary>
        public Lightpath? Partner { get; set; }

        public int Wavelength { get; set; }
    }
}
