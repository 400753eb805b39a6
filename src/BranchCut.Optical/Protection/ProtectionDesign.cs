namespace BranchCut.Optical;

/// <summary>Two paths for each request, and fibers for the arcs.</summary>
/// <param name="Fibers">By arc.</param>
/// <param name="Routes">The routes of all demands.</param>
public sealed record ProtectionDesign(IReadOnlyList<int> Fibers, IReadOnlyList<ProtectedRoute> Routes)
{
    /// <summary>What the paper's matching test found. Only max-half without conversion needs it.</summary>
    public MatchingTest? Matching { get; init; }
}

/// <summary>Whether the lightpaths of a max-half flow could be matched into disjoint pairs.</summary>
/// <param name="PassedAtOnce">Whether the first split of the first flow into lightpaths could.</param>
/// <param name="RefinedDemands">The demands that were given one flow for each request, because no split that was tried could.</param>
public sealed record MatchingTest(bool PassedAtOnce, int RefinedDemands);

/// <summary>Some requests of a demand on one pair of paths that share no link.</summary>
/// <param name="Demand">The demand's index in the problem.</param>
/// <param name="Path">The working path.</param>
/// <param name="Backup">The backup path.</param>
/// <param name="Amount">How many requests take them.</param>
public sealed record ProtectedRoute(int Demand, Route Path, Route Backup, int Amount)
{
    /// <summary>The working path's wavelength, from 0; null with conversion.</summary>
    public int? Wavelength { get; init; }

    /// <summary>The backup path's wavelength, from 0; null with conversion.</summary>
    public int? BackupWavelength { get; init; }

    /// <summary>One request on these paths, the one of fewer hops working: equal for routes that differ in nothing else.</summary>
    internal ProtectedRoute Key => Path.Hops < Backup.Hops || (Path.Hops == Backup.Hops && Path.Arcs[0] < Backup.Arcs[0])
        ? this with { Amount = 1 }
        : new ProtectedRoute(Demand, Backup, Path, 1) { Wavelength = BackupWavelength, BackupWavelength = Wavelength };

    /// <summary>The channels that a request uses, each numbered arc · layers + layer.</summary>
    internal int[] Channels(int layers)
    {
        int[] channels = [.. Path.Arcs, .. Backup.Arcs];
        for (var k = 0; k < channels.Length; k++)
        {
            channels[k] = (channels[k] * layers) + ((k < Path.Hops ? Wavelength : BackupWavelength) ?? 0);
        }

        return channels;
    }
}
