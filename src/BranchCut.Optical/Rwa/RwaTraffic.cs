namespace BranchCut.Optical;

/// <summary>Random traffic for experiments.</summary>
internal static class RwaTraffic
{
    /// <summary>Draws load · N · (N − 1) lightpaths, rounded, each between an ordered pair of the N nodes chosen uniformly.</summary>
    /// <returns>One demand for each pair that was drawn, by source and then by target. A seed gives the same on any machine.</returns>
    /// <exception cref="InputException">The load gives no lightpath, or too many.</exception>
    public static IReadOnlyList<Demand> Draw(Network network, double load, int seed)
    {
        var pairs = Demands.AllPairs(network);
        var lightpaths = Math.Round(load * pairs.Count, MidpointRounding.AwayFromZero);
        if (lightpaths is not (>= 1 and <= RwaProblem.MaxLightpaths))
        {
            FormattableString cause = $"the load \"{load}\" gives {lightpaths} lightpaths, not from 1 to {RwaProblem.MaxLightpaths}";
            throw new InputException(FormattableString.Invariant(cause));
        }

        var random = new FastRandom(seed);
        var counts = new int[pairs.Count];
        for (var k = 0; k < lightpaths; k++)
        {
            counts[random.Next(counts.Length)]++;
        }

        return [.. pairs.Zip(counts, (pair, count) => pair with { Value = count }).Where(demand => demand.Value > 0)];
    }
}
