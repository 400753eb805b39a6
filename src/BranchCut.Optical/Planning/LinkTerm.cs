namespace BranchCut.Optical;

/// <summary>
/// What one link has, may have and costs. It counts wavelengths for <c>chance</c>, and fibers elsewhere. Where capacity is bought per
/// direction, it holds for each of the two.
/// </summary>
public sealed record LinkTerm
{
    internal const int MaxCount = 1_000_000;
    private const double MaxPrice = 1e12;

    /// <summary>What is there already, and free. Null means nothing.</summary>
    public int? Installed { get; init; }

    /// <summary>The most that the link may hold, with what is installed, so that 0 closes it. Null means no limit.</summary>
    public int? Max { get; init; }

    /// <summary>The price of one more. Null means the problem's own.</summary>
    public double? Price { get; init; }

    /// <summary>What is wrong with it, or null.</summary>
    internal string? FindFault() => this switch
    {
        { Installed: < 0 or > MaxCount } => $"installed must lie from 0 to {MaxCount}, not \"{Installed}\"",
        { Max: < 0 } => $"max must be at least 0, not \"{Max}\"",
        { Price: not (null or (>= 0 and <= MaxPrice)) } =>
            FormattableString.Invariant($"cost must lie from 0 to {MaxPrice:0e0}, not \"{Price}\""),
        _ when Installed > Max => $"max \"{Max}\" is less than installed \"{Installed}\"; it counts what is installed too",
        _ => null,
    };
}
