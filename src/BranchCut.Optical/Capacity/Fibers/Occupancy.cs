using System.Numerics;
using System.Runtime.CompilerServices;

namespace BranchCut.Optical;

/// <summary>Which units use each resource, as bit sets, and by how much they exceed its room.</summary>
internal sealed class Occupancy(int resources, int units)
{
    private readonly int words = (units + 63) / 64;
    private readonly ulong[] users = new ulong[(long)resources * ((units + 63) / 64)];

    public int[] Loads { get; } = new int[resources];

    /// <summary>By resource. Change it through <see cref="SetRoom"/>.</summary>
    public int[] Room { get; } = new int[resources];

    /// <summary>The units beyond the room, over all resources.</summary>
    public long Overload { get; private set; }

    public void Clear()
    {
        Array.Clear(users);
        Array.Clear(Loads);
        Overload = 0;
    }

    public void SetRoom(int resource, int room)
    {
        Overload += Math.Max(0, Loads[resource] - room) - Math.Max(0, Loads[resource] - Room[resource]);
        Room[resource] = room;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int unit, int resource)
    {
        Overload += ++Loads[resource] > Room[resource] ? 1 : 0;
        users[(resource * words) + (unit >> 6)] |= 1UL << unit;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Remove(int unit, int resource)
    {
        Overload -= Loads[resource]-- > Room[resource] ? 1 : 0;
        users[(resource * words) + (unit >> 6)] &= ~(1UL << unit);
    }

    /// <summary>A random unit on a resource that has one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int RandomUser(int resource, ref FastRandom random)
    {
        var own = users.AsSpan(resource * words, words);
        var skipped = random.Next(Loads[resource]);
        var word = 0;
        while (BitOperations.PopCount(own[word]) <= skipped)
        {
            skipped -= BitOperations.PopCount(own[word++]);
        }

        var bits = own[word];
        for (; skipped > 0; skipped--)
        {
            bits &= bits - 1;
        }

        return (64 * word) + BitOperations.TrailingZeroCount(bits);
    }
}
