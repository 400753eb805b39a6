namespace BranchCut.Optical;

/// <summary>
/// Which lightpaths use each wavelength of each link. A wavelength is full on a link when it is used once for every fiber.
/// </summary>
internal sealed class Spectrum
{
    private readonly IReadOnlyList<int> fibers;
    private readonly int wavelengths;
    private readonly List<int>?[] users;
    private readonly ulong[] full;

    public Spectrum(IReadOnlyList<int> fibers, int wavelengths)
    {
        this.fibers = fibers;
        this.wavelengths = wavelengths;
        Words = (wavelengths + 63) / 64;
        users = new List<int>?[fibers.Count * wavelengths];
        full = new ulong[fibers.Count * Words];
    }

    public int Words { get; }

    /// <summary>The wavelengths from 64 · word on that exist, as bits.</summary>
    public ulong Existing(int word) => wavelengths >= 64 * (word + 1) ? ulong.MaxValue : (1UL << wavelengths) - 1;

    /// <summary>The wavelengths from 64 · word on that are full on a link that has fibers, as bits.</summary>
    public ulong Full(int link, int word) => full[(link * Words) + word];

    public bool IsFull(int link, int wavelength) => ((Full(link, wavelength >> 6) >> wavelength) & 1) != 0;

    public List<int> Users(int link, int wavelength) => users[(link * wavelengths) + wavelength] ??= [];

    public void Add(int lightpath, int link, int wavelength)
    {
        Users(link, wavelength).Add(lightpath);
        full[(link * Words) + (wavelength >> 6)] |= Users(link, wavelength).Count >= fibers[link] ? 1UL << wavelength : 0;
    }

    public void Remove(int lightpath, int link, int wavelength)
    {
        Users(link, wavelength).Remove(lightpath);
        full[(link * Words) + (wavelength >> 6)] &= ~(1UL << wavelength);
    }
}
