using System.Numerics;

namespace BranchCut.Optical;

/// <summary>
/// Lights a blocked lightpath where that puts out the least weight of others, which are then blocked in turn. A lightpath gains
/// weight each time it is put out, so the search moves on, and the hard ones come to stay. It may also change routes: a lighting
/// then counts only if the blocked lightpaths can still be routed within stage one's constraints.
/// </summary>
internal sealed class LightingSearch
{
    private readonly Resources resources;
    private readonly Spectrum spectrum;
    private readonly int[] room;
    private readonly int[] loads;
    private readonly int[] commodityOf;
    private readonly Way[]?[]? choices;
    private readonly Way[] ways;
    private readonly int?[] wavelengths;
    private readonly long[] weights;
    private readonly List<int> blocked = [];
    private readonly List<int> victims = [];
    private FastRandom random;
    private long steps;

    public LightingSearch(Resources resources, int[] fibers, Lighting start, bool reroutes, int seed)
    {
        this.resources = resources;
        spectrum = new Spectrum(fibers, resources.Problem.Wavelengths);
        room = resources.Room(fibers);
        loads = new int[room.Length];
        commodityOf = [.. resources.Commodities.SelectMany((commodity, c) => Enumerable.Repeat(c, commodity.Amount))];
        choices = reroutes ? new Way[]?[resources.Commodities.Count] : null;
        ways = [.. start.Ways];
        wavelengths = new int?[ways.Length];
        weights = Array.ConvertAll(ways, way => (long)way.Route.Hops);
        random = new FastRandom(seed);

        // Those that have a wavelength keep it; the others get the first that is free, the longest first.
        foreach (var k in Enumerable.Range(0, ways.Length).OrderBy(k => start.Wavelengths[k] is null)
            .ThenByDescending(k => ways[k].Route.Hops))
        {
            Place(k, start.Wavelengths[k] ?? FirstFree(ways[k]));
        }

        Best = new Lighting([.. ways], [.. wavelengths]);
    }

    public Lighting Best { get; private set; }

    public long Work => steps / 400;

    /// <summary>One move. There must be a blocked lightpath.</summary>
    public void Step()
    {
        var position = random.Next(blocked.Count);
        var lightpath = blocked[position];
        blocked[position] = blocked[^1];
        blocked.RemoveAt(blocked.Count - 1);
        var move = BestMove(lightpath);
        Price(move.Way, move.Wavelength, long.MaxValue);
        foreach (var victim in victims)
        {
            Lift(victim);
        }

        ways[lightpath] = move.Way;
        Place(lightpath, move.Wavelength);
        if (blocked.Count < Best.Blocked && RouteBlocked() is { } complete)
        {
            Best = new Lighting(complete, [.. wavelengths]);
        }
    }

    private int? FirstFree(Way way)
    {
        for (var word = 0; word < spectrum.Words; word++)
        {
            if (FullOnAtMost(way, word, 0) is not 0 and var free)
            {
                return (64 * word) + BitOperations.TrailingZeroCount(free);
            }
        }

        return null;
    }

    /// <summary>The wavelengths of a word that are full on at most this many of the way's links, where 3 means any number.</summary>
    private ulong FullOnAtMost(Way way, int word, int most)
    {
        ulong once = 0, twice = 0, thrice = 0;
        for (var hop = 0; hop < way.Route.Hops; hop++)
        {
            var full = spectrum.Full(way.Resources[hop], word);
            thrice |= twice & full;
            twice |= once & full;
            once |= full;
        }

        steps += 2 + way.Route.Hops;
        return spectrum.Existing(word) & ~(most switch { 0 => once, 1 => twice, 2 => thrice, _ => 0UL });
    }

    private Move BestMove(int lightpath)
    {
        var best = new Move(ways[lightpath], 0);
        var least = long.MaxValue;
        var ties = 0;
        void Consider(Way way, int most)
        {
            // A detour takes room from others, so each hop has a price too.
            var toll = choices is null ? 0 : way.Route.Hops * weights[lightpath] / 4;
            for (var word = 0; word < spectrum.Words && toll <= least; word++)
            {
                for (var open = FullOnAtMost(way, word, most); open != 0; open &= open - 1)
                {
                    var wavelength = (64 * word) + BitOperations.TrailingZeroCount(open);
                    var price = toll + Price(way, wavelength, least - toll);
                    ties = price < least ? 1 : price == least ? ties + 1 : ties;
                    if (price <= least && random.Next(ties) == 0)
                    {
                        (best, least) = (new Move(way, wavelength), price);
                    }
                }
            }
        }

        Consider(ways[lightpath], most: 3);
        foreach (var way in ChoicesOf(commodityOf[lightpath]))
        {
            Consider(way, most: 2);
        }

        return best;
    }

    private Way[] ChoicesOf(int commodity) => choices is null ? [] : choices[commodity] ??=
        [.. resources.WaysOf(commodity).Where(way => way.Resources.All(r => room[r] > 0)).OrderBy(way => way.Route.Hops).Take(20)];

    /// <summary>
    /// Picks the lightest lightpath of each full link as a victim, unless an earlier victim frees it, and returns their weight.
    /// </summary>
    private long Price(Way way, int wavelength, long limit)
    {
        victims.Clear();
        var price = 0L;
        for (var hop = 0; hop < way.Route.Hops && price <= limit; hop++)
        {
            if (!spectrum.IsFull(way.Resources[hop], wavelength))
            {
                continue;
            }

            var users = spectrum.Users(way.Resources[hop], wavelength);
            var lightest = users[0];
            var isFreed = false;
            foreach (var user in users)
            {
                isFreed |= victims.Contains(user);
                lightest = weights[user] < weights[lightest] ? user : lightest;
            }

            steps += 3 + (2 * users.Count);
            if (!isFreed)
            {
                victims.Add(lightest);
                price += weights[lightest];
            }
        }

        return price;
    }

    private void Place(int lightpath, int? wavelength)
    {
        wavelengths[lightpath] = wavelength;
        if (wavelength is not { } lit)
        {
            blocked.Add(lightpath);
            return;
        }

        var way = ways[lightpath];
        Array.ForEach(way.Resources, resource => loads[resource]++);
        for (var hop = 0; hop < way.Route.Hops; hop++)
        {
            spectrum.Add(lightpath, way.Resources[hop], lit);
        }
    }

    private void Lift(int lightpath)
    {
        var way = ways[lightpath];
        Array.ForEach(way.Resources, resource => loads[resource]--);
        for (var hop = 0; hop < way.Route.Hops; hop++)
        {
            spectrum.Remove(lightpath, way.Resources[hop], wavelengths[lightpath]!.Value);
        }

        weights[lightpath]++;
        steps += 50;
        Place(lightpath, null);
    }

    /// <summary>All ways, with one for each blocked lightpath that has room; null if some has none.</summary>
    private Way[]? RouteBlocked()
    {
        var found = new List<Way>();
        foreach (var k in blocked)
        {
            var way = ChoicesOf(commodityOf[k]).Prepend(ways[k])
                .FirstOrDefault(way => Array.TrueForAll(way.Resources, r => loads[r] < room[r]));
            steps += 100;
            if (way is null)
            {
                break;
            }

            found.Add(way);
            Array.ForEach(way.Resources, resource => loads[resource]++);
        }

        found.ForEach(way => Array.ForEach(way.Resources, resource => loads[resource]--));
        if (found.Count < blocked.Count)
        {
            return null;
        }

        Way[] complete = [.. ways];
        foreach (var (k, way) in blocked.Zip(found))
        {
            complete[k] = way;
        }

        steps += ways.Length;
        return complete;
    }

    private readonly record struct Move(Way Way, int Wavelength);
}
