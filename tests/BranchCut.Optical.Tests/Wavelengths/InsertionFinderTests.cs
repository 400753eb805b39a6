namespace BranchCut.Optical.Tests;

public class InsertionFinderTests
{
    public static TheoryData<int> Seeds => RandomNetworks.Seeds(30);

    // Every user has one hop, so no toll is shared along a stretch, and the search must be exact.
    [Theory]
    [MemberData(nameof(Seeds))]
    public void TheInsertionIsTheCheapestOfAllPathsAndWavelengths(int seed)
    {
        var random = new Random(seed);
        var network = RandomNetworks.Ring(random, 8, 5);
        var wavelengths = 1 + random.Next(40);
        var paths = RandomNetworks.SimplePaths(network, 0, 4);
        var traveler = new Traveler(network, new Lightpath(paths[random.Next(paths.Count)]), 0);
        var spectrum = new Spectrum(Enumerable.Repeat(1, network.ArcCount), wavelengths);
        var channels = new Channels(spectrum, isPerLink: false, 1 + (network.ArcCount * wavelengths));
        var tolls = new int[network.ArcCount, wavelengths];
        foreach (var channel in Enumerable.Range(0, tolls.Length).Where(_ => random.Next(8) > 0))
        {
            var (arc, wavelength) = Math.DivRem(channel, wavelengths);
            channels.SetToll(1 + channel, tolls[arc, wavelength] = random.Next(1, 2000));
            spectrum.Add(1 + channel, arc, wavelength);
        }

        channels.RefreshAll();
        var scarcities = Enumerable.Range(0, network.ArcCount).Select(_ => random.NextDouble());
        var prices = new ArcPrices(network, channels, [traveler], SearchStyle.Roomy, scarcities);
        prices.Update();
        int Cost(int[] arcs, int wavelength) => prices.Of(arcs) + arcs.Sum(arc => tolls[arc, wavelength]);
        var least = paths.Min(path => Enumerable.Range(0, wavelengths).Min(wavelength => Cost(path.Arcs.ToArray(), wavelength)));

        var finder = new InsertionFinder(network, channels, prices);
        Assert.Null(finder.Find(traveler, least - traveler.Cheapest, 0));
        var found = finder.Find(traveler, Channels.Never, random.Next(wavelengths))!.Value;
        Assert.Contains(new Route(finder.Path), paths);
        Assert.Equal(least, Cost(finder.Path.ToArray(), found));
    }
}
