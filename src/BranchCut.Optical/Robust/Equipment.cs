namespace BranchCut.Optical;

/// <summary>
/// What DWDM equipment carries and costs. The default capacities follow Kennington et al.; the default prices and spacings are assumed.
/// </summary>
public sealed record Equipment
{
    /// <summary>The DS3s of one terminal. A link needs terminals at both ends, and they are bought in fractions.</summary>
    public double TerminalCapacity { get; init; } = 192;

    /// <summary>The price of one terminal.</summary>
    public double TerminalPrice { get; init; } = 50_000;

    /// <summary>The DS3s of one channel, which needs a regenerator at each site.</summary>
    public double RegeneratorCapacity { get; init; } = 192;

    /// <summary>The price of one regenerator.</summary>
    public double RegeneratorPrice { get; init; } = 80_000;

    /// <summary>The km between regenerator sites.</summary>
    public double RegeneratorSpacing { get; init; } = 400;

    /// <summary>The DS3s of one fiber, which needs an amplifier at each site.</summary>
    public double AmplifierCapacity { get; init; } = 15_360;

    /// <summary>The price of one amplifier.</summary>
    public double AmplifierPrice { get; init; } = 500_000;

    /// <summary>The km between amplifier sites.</summary>
    public double AmplifierSpacing { get; init; } = 80;

    /// <summary>The most fibers on a link that has no limit of its own, or null for any number.</summary>
    public int? MaxFibers { get; init; }

    /// <summary>The most fibers on single links, by link index.</summary>
    public IReadOnlyDictionary<int, int> MaxFibersByLink { get; init; } = new Dictionary<int, int>();

    /// <summary>Reads a CSV file with the columns <c>setting,value[,source,target]</c>. What it leaves out keeps its default.</summary>
    /// <exception cref="InputException">A setting is unknown, repeated or out of range.</exception>
    public static Equipment Read(string file, Network network) => EquipmentFile.Read(file, network);

    internal int? FiberLimit(int link) => MaxFibersByLink.TryGetValue(link, out var limit) ? limit : MaxFibers;

    /// <summary>
    /// The sites strictly inside a link. A length within rounding error of a multiple of the spacing counts as that multiple.
    /// </summary>
    internal static double Sites(double length, double spacing) => Math.Max(0, Math.Ceiling((length / spacing) - 1e-9) - 1);

    internal void Validate()
    {
        foreach (var setting in EquipmentSetting.All)
        {
            setting.Check(setting.Get(this), null);
        }

        if (MaxFibers < 0 || MaxFibersByLink.Values.Any(limit => limit < 0))
        {
            throw new InputException("a fiber limit must not be negative");
        }
    }
}
