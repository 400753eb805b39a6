namespace BranchCut.Optical.Tests;

public class WavelengthSearchTests
{
    private static readonly Network Line = Network.Of("line", ("A", "B"), ("B", "C"));

    public static TheoryData<int> Seeds => RandomNetworks.Seeds(24);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void EveryStateKeepsToFibersChoicesLimitsAndPartners(int seed)
    {
        var random = new Random(seed);
        var network = RandomNetworks.Ring(random, 7, 4, () => random.Next(1, 5));
        var wavelengths = new[] { 1, 3, 17, 70 }[seed % 4];
        int[] fibers = [.. Enumerable.Range(0, seed % 3 == 0 ? network.Links.Count : network.ArcCount).Select(_ => random.Next(3))];
        var posed = Draw(random, network, 10 * wavelengths);
        var style = new[] { SearchStyle.Roomy, SearchStyle.Tight, SearchStyle.Selective }[seed / 8];
        var search = new WavelengthSearch(network, wavelengths, fibers, posed, seed, style);
        for (var round = 0; round < 12; round++)
        {
            var place = random.Next(fibers.Length);
            search.SetFibers(place, fibers[place] = random.Next(4));
            search.Run(300);
            var lightpaths = search.ToLightpaths();
            AssertFits(network, wavelengths, fibers, lightpaths);
            Assert.Equal(search.Waiting, lightpaths.Count(lightpath => lightpath.Wavelength is null));
            Assert.All(posed.Zip(lightpaths), two => AssertAllowed(network, two.First, two.Second.Route, lightpaths));
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void AllAreLitOnTheFewestWavelengthsThatEnumerationFinds(int seed)
    {
        var problem = TinyRwa.Problem(12 * seed);
        var network = problem.Network;
        var optimum = TinyRwa.Optimum(problem)!.Value;
        Lightpath First(Demand demand) => new(RandomNetworks.SimplePaths(network, demand.Source, demand.Target)[0]);
        var posed = problem.Demands.SelectMany(demand => Enumerable.Repeat(First(demand), (int)demand.Value)).ToList();
        int[] fibers = [.. Enumerable.Repeat(1, network.ArcCount)];
        var search = new WavelengthSearch(network, optimum, fibers, posed, seed);
        Assert.True(search.Run(100_000));
        AssertFits(network, optimum, fibers, search.ToLightpaths());
    }

    [Fact]
    public void ALostFiberIsRepairedByRerouting()
    {
        var ring = RandomNetworks.Ring(new Random(0), 4, 0);
        var search = new WavelengthSearch(ring, 2, [1, 1, 1, 1], [new(new Route([0])), new(new Route([0]))]);
        search.SetFibers(0, 0);
        Assert.Equal(2, search.Waiting);
        Assert.True(search.Run(1000));
        Assert.All(search.ToLightpaths(), lightpath => Assert.Equal(new Route([7, 5, 3]), lightpath.Route));
    }

    [Theory]
    [InlineData(2, 1)]
    [InlineData(4, 0)]
    public void OppositeLightpathsCompeteOnlyForALinksFibers(int places, int waiting)
    {
        var search = new WavelengthSearch(Line, 1, [.. Enumerable.Repeat(1, places)], [new(new Route([0])), new(new Route([1]))]);
        search.Run(100);
        Assert.Equal(waiting, search.Waiting);
    }

    [Fact]
    public void MovesAllocateNothingAndFollowTheSeed()
    {
        WavelengthSearch Crowded()
        {
            var network = RandomNetworks.Ring(new Random(1), 8, 3, () => 2);
            return new WavelengthSearch(network, 20, [.. Enumerable.Repeat(2, 11)], Draw(new Random(1), network, 300), seed: 5);
        }

        var first = Crowded();
        first.Run(50_000);
        var second = Crowded();
        var before = GC.GetAllocatedBytesForCurrentThread();
        second.Run(50_000);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.InRange(second.Moves, 10_000, long.MaxValue);
        Assert.Equal(first.ToLightpaths().Select(lit => lit.Wavelength), second.ToLightpaths().Select(lit => lit.Wavelength));
    }

    [Fact]
    public void WrongInputIsNamed()
    {
        static string Fault(int[] fibers, params Lightpath[] lightpaths) =>
            Assert.ThrowsAny<ArgumentException>(() => new WavelengthSearch(Line, 2, fibers, lightpaths)).Message;
        var direct = new Lightpath(new Route([0]));
        Assert.Contains("4 arcs or 2 links", Fault([1, 1, 1]), StringComparison.Ordinal);
        Assert.Contains("no simple path", Fault([1, 1], new Lightpath(new Route([0, 1]))), StringComparison.Ordinal);
        Assert.Contains("no simple path", Fault([1, 1], new Lightpath(new Route([9]))), StringComparison.Ordinal);
        Assert.Contains("between its ends", Fault([1, 1], direct with { Choices = [new Route([0, 2])] }), StringComparison.Ordinal);
        Assert.Contains("names it in turn", Fault([1, 1], direct with { Partner = 1 }, direct), StringComparison.Ordinal);
        Assert.Contains("shares a link", Fault([1, 1], direct with { Partner = 1 }, direct with { Partner = 0 }), StringComparison.Ordinal);
        Assert.Contains("no length", Fault([1, 1], direct with { Limits = new() { MaxLength = 5 } }), StringComparison.Ordinal);
    }

    /// <summary>Lightpaths of every kind: free, limited, with a list, fixed, and in pairs.</summary>
    private static List<Lightpath> Draw(Random random, Network network, int count)
    {
        var lightpaths = new List<Lightpath>();
        while (lightpaths.Count < count)
        {
            var demand = RandomNetworks.Demands(random, network, 1, () => 1)[0];
            var paths = RandomNetworks.SimplePaths(network, demand.Source, demand.Target);
            Lightpath On(Route route) => new(route)
            {
                Choices = random.Next(2) == 0 ? null : [.. paths.Where(_ => random.Next(3) == 0)],
                Limits = RandomNetworks.Limits(random),
                Wavelength = random.Next(2) == 0 ? null : random.Next(5),
            };
            var first = On(paths[random.Next(paths.Count)]);
            var second = random.Next(2) == 0 ? paths.Find(path => AreDisjoint(path, first.Route)) : null;
            var index = lightpaths.Count;
            lightpaths.AddRange(second is null ? [first] : [first with { Partner = index + 1 }, On(second) with { Partner = index }]);
        }

        return lightpaths;
    }

    private static bool AreDisjoint(Route one, Route other) =>
        !one.Arcs.ToArray().Select(arc => arc / 2).Intersect(other.Arcs.ToArray().Select(arc => arc / 2)).Any();

    private static void AssertAllowed(Network network, Lightpath posed, Route route, IReadOnlyList<Lightpath> all)
    {
        var ends = posed.Route.Nodes(network);
        Assert.Contains(route, RandomNetworks.SimplePaths(network, ends[0], ends[^1]));
        Assert.True(route.Equals(posed.Route) || (posed.Choices?.Contains(route) ?? RandomNetworks.IsWithin(network, route, posed.Limits)));
        Assert.True(posed.Partner is not { } partner || AreDisjoint(route, all[partner].Route));
    }

    private static void AssertFits(Network network, int wavelengths, int[] fibers, IReadOnlyList<Lightpath> lightpaths)
    {
        var lit = lightpaths.Where(lightpath => lightpath.Wavelength is not null).ToList();
        var uses = from lightpath in lit
                   from arc in lightpath.Route.Arcs.ToArray()
                   select (Place: fibers.Length == network.ArcCount ? arc : arc / 2, lightpath.Wavelength);
        Assert.All(lit, lightpath => Assert.InRange(lightpath.Wavelength!.Value, 0, wavelengths - 1));
        Assert.All(uses.CountBy(use => use), channel => Assert.InRange(channel.Value, 0, fibers[channel.Key.Place]));
    }
}
