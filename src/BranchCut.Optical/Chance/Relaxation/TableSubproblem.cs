using System.Runtime.CompilerServices;

namespace BranchCut.Optical;

/// <summary>
/// An arc whose <see cref="NeedTable"/> says exactly which sets fit. Each level's best set is found by branch and bound: a set can
/// only gain the highest earnings among the connections that still fit one at a time, and no more of them than the level's rank.
/// </summary>
internal sealed class TableSubproblem(NeedTable table) : IArcSubproblem
{
    // A level is proved to lie this far above the cheapest, at most. A higher penalty would rarely rule it out.
    private const double UsefulPenalty = 2;

    private readonly int[] lastSets = new int[table.Ranks.Length];
    private readonly Item[] items = new Item[(table.Connections.Length + 1) * table.Connections.Length];
    private int count;
    private int level;
    private double mostEarned;
    private int? bestSet;
    private long steps;
    private double lastValue;

    public float Choose(float[] earnings, OpenLevels open, ArcChoice choice)
    {
        count = 0;
        for (var bit = 0; bit < table.Connections.Length; bit++)
        {
            Insert(bit, earnings[table.Connections[bit]]);
        }

        // The sets that were best last time give a value to beat.
        var least = double.PositiveInfinity;
        for (var k = 0; k < open.Count; k++)
        {
            var value = open.Costs[k] - Earned(lastSets[open.Levels[k]]);
            (least, choice.Level) = value < least ? (value, open.Levels[k]) : (least, choice.Level);
        }

        for (var k = 0; k < open.Count; k++)
        {
            if (Search(open.Levels[k], toBeat: open.Costs[k] - least) is { } set)
            {
                lastSets[open.Levels[k]] = set;
                least = open.Costs[k] - mostEarned;
                choice.Level = open.Levels[k];
            }
        }

        foreach (var item in items.AsSpan(0, count))
        {
            if ((lastSets[choice.Level] & item.Bit) != 0)
            {
                choice.Add(table.Connections[int.TrailingZeroCount(item.Bit)], 1);
            }
        }

        choice.Effort += 200 + (5 * steps);
        steps = 0;
        lastValue = least;
        return (float)least;
    }

    public void LimitEarnings(double[] earnings, OpenLevels open, Span<double> limits)
    {
        count = 0;
        for (var bit = 0; bit < table.Connections.Length; bit++)
        {
            Insert(bit, earnings[table.Connections[bit]]);
        }

        for (var k = 0; k < open.Count; k++)
        {
            var known = Earned(lastSets[open.Levels[k]]);
            var set = Search(open.Levels[k], toBeat: Math.Max(known, open.Costs[k] - lastValue - UsefulPenalty));
            lastSets[open.Levels[k]] = set ?? lastSets[open.Levels[k]];
            limits[k] = mostEarned;
        }
    }

    /// <summary>Keeps the connections that earn something, the highest first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Insert(int bit, double gain)
    {
        if (gain <= 0)
        {
            return;
        }

        var place = count++;
        for (; place > 0 && items[place - 1].Gain < gain; place--)
        {
            items[place] = items[place - 1];
        }

        items[place] = new Item(1 << bit, gain);
    }

    private double Earned(int set)
    {
        var earned = 0.0;
        foreach (var item in items.AsSpan(0, count))
        {
            earned += (set & item.Bit) != 0 ? item.Gain : 0;
        }

        return earned;
    }

    /// <summary>The set that fits and earns most, if it earns more than this.</summary>
    private int? Search(int wavelengths, double toBeat)
    {
        level = wavelengths;
        mostEarned = toBeat;
        bestSet = null;
        Extend(0, 0, table.Ranks[wavelengths], items.AsSpan(0, count), items.AsSpan(count));
        return bestSet;
    }

    /// <summary>Tries to add up to so many of the candidates to a set that fits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Extend(int set, double earned, int room, ReadOnlySpan<Item> candidates, Span<Item> buffer)
    {
        var needs = table.Needs;
        var fitting = 0;
        var all = set;
        foreach (var item in candidates)
        {
            var fits = needs[set | item.Bit] <= level;
            buffer[fitting] = item;
            fitting += fits ? 1 : 0;
            all |= fits ? item.Bit : 0;
        }

        steps += 5 + candidates.Length;
        var hope = earned;
        for (var k = 0; k < Math.Min(room, fitting); k++)
        {
            hope += buffer[k].Gain;
        }

        for (var k = 0; hope > mostEarned; k++)
        {
            if (fitting - k <= room && needs[all] <= level)
            {
                mostEarned = hope;
                bestSet = all;
                return;
            }

            var item = buffer[k];
            Extend(set | item.Bit, earned + item.Gain, room - 1, buffer[(k + 1)..fitting], buffer[fitting..]);
            all &= ~item.Bit;
            hope += (k + room < fitting ? buffer[k + room].Gain : 0) - item.Gain;
        }
    }

    private readonly record struct Item(int Bit, double Gain);
}
