using System.Numerics;

namespace BranchCut.Optical;

/// <summary>
/// Which lightpaths use each channel. A duct is the fibers of one arc or, where capacity is bought per link, of one link. A channel is
/// one wavelength of a duct, and is full when it has a user for every fiber.
/// </summary>
internal sealed class Spectrum
{
    private readonly int[] fibers;
    private readonly int[] counts;

    // By duct: the same number of places for each wavelength's users. They grow with the users, since the fibers may be far more.
    private readonly int[][] users;
    private readonly int[] places;

    // By word of 64 wavelengths and then by duct, so that a search along paths finds a word's ducts together.
    private readonly ulong[][] free;

    public Spectrum(IEnumerable<int> fibersByDuct, int wavelengths)
    {
        fibers = [.. fibersByDuct];
        Wavelengths = wavelengths;
        counts = new int[fibers.Length * wavelengths];
        places = Array.ConvertAll(fibers, count => Math.Clamp(count, 1, 16));
        users = Array.ConvertAll(places, count => new int[count * wavelengths]);
        free = new ulong[(wavelengths + 63) / 64][];
        for (var word = 0; word < free.Length; word++)
        {
            var all = Below(wavelengths, word);
            free[word] = Array.ConvertAll(fibers, count => count > 0 ? all : 0);
        }
    }

    public int Wavelengths { get; }

    public int Ducts => fibers.Length;

    /// <summary>The wavelengths from 64 · word on that lie below a number, as bits.</summary>
    public static ulong Below(int wavelengths, int word) =>
        wavelengths >= 64 * (word + 1) ? ulong.MaxValue : (1UL << Math.Max(0, wavelengths - (64 * word))) - 1;

    public int Fibers(int duct) => fibers[duct];

    /// <summary>By duct, the wavelengths from 64 · word on that have room, as bits.</summary>
    public ReadOnlySpan<ulong> Free(int word) => free[word];

    public bool IsFull(int duct, int wavelength) => counts[(duct * Wavelengths) + wavelength] >= fibers[duct];

    public ReadOnlySpan<int> Users(int duct, int wavelength) =>
        users[duct].AsSpan(wavelength * places[duct], counts[(duct * Wavelengths) + wavelength]);

    /// <summary>The lowest wavelength that has room on all of these ducts, if there is one.</summary>
    public int? FirstFree(ReadOnlySpan<int> ducts)
    {
        for (var word = 0; word < free.Length; word++)
        {
            var common = Below(Wavelengths, word);
            foreach (var duct in ducts)
            {
                common &= free[word][duct];
            }

            if (common != 0)
            {
                return (64 * word) + BitOperations.TrailingZeroCount(common);
            }
        }

        return null;
    }

    /// <summary>Changes a duct's fibers. Its users stay, even where they are now too many.</summary>
    public void SetFibers(int duct, int count)
    {
        fibers[duct] = count;
        for (var wavelength = 0; wavelength < Wavelengths; wavelength++)
        {
            Mark(duct, wavelength);
        }
    }

    /// <summary>The same fibers and users, with more wavelengths.</summary>
    public Spectrum Widened(int wavelengths)
    {
        var wider = new Spectrum(fibers, wavelengths);
        for (var duct = 0; duct < Ducts; duct++)
        {
            for (var wavelength = 0; wavelength < Wavelengths; wavelength++)
            {
                foreach (var user in Users(duct, wavelength))
                {
                    wider.Add(user, duct, wavelength);
                }
            }
        }

        return wider;
    }

    public void Add(int lightpath, int duct, int wavelength)
    {
        ref var count = ref counts[(duct * Wavelengths) + wavelength];
        if (count == places[duct])
        {
            DoublePlaces(duct);
        }

        users[duct][(wavelength * places[duct]) + count++] = lightpath;
        Mark(duct, wavelength);
    }

    public void Remove(int lightpath, int duct, int wavelength)
    {
        var own = users[duct].AsSpan(wavelength * places[duct], counts[(duct * Wavelengths) + wavelength]--);
        own[own.IndexOf(lightpath)] = own[^1];
        Mark(duct, wavelength);
    }

    private void Mark(int duct, int wavelength)
    {
        ref var word = ref free[wavelength >> 6][duct];
        word = IsFull(duct, wavelength) ? word & ~(1UL << wavelength) : word | (1UL << wavelength);
    }

    private void DoublePlaces(int duct)
    {
        var more = new int[2 * users[duct].Length];
        for (var wavelength = 0; wavelength < Wavelengths; wavelength++)
        {
            Users(duct, wavelength).CopyTo(more.AsSpan(2 * wavelength * places[duct]));
        }

        users[duct] = more;
        places[duct] *= 2;
    }
}
