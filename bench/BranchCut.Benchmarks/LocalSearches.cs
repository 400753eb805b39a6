using BenchmarkDotNet.Attributes;
using BranchCut.Optical;

namespace BranchCut.Benchmarks;

/// <summary>The moves of each local search, in the batches that it makes them in.</summary>
[MemoryDiagnoser]
public class LocalSearches
{
    private Action step = null!;

    /// <summary>The search.</summary>
    [Params("chance", "unequal loads", "saa", "protect", "rwa", "conflict fibers", "conflict wavelengths")]
    public string Case { get; set; } = "";

    /// <summary>Builds the search's start.</summary>
    [GlobalSetup]
    public void Start() => step = Case switch
    {
        "chance" => Anneal(ChanceSolver.DimensioningOf(Cases.Chance)),
        "unequal loads" => Anneal(ChanceSolver.DimensioningOf(Cases.UnequalLoads)),
        "saa" => Anneal(new SampleDimensioning(Cases.Sample)),
        "protect" => AnnealPairs(),
        "rwa" => Eject(),
        _ => MoveLightpaths(changesRoutes: Case == "conflict fibers"),
    };

    /// <summary>One batch.</summary>
    [Benchmark]
    public void Step() => step();

    // 1024 moves.
    private static Action Anneal(Dimensioning dimensioning)
    {
        var annealer = new RouteAnnealer(dimensioning, new CandidateRoutes(dimensioning.Network, dimensioning.Commodities), seed: 1);
        return () => annealer.Step();
    }

    // The moves of one temperature.
    private static Action AnnealPairs()
    {
        var annealer = new PairAnnealer(Cases.Protect, null, seed: 1);
        return () => annealer.Step();
    }

    // One move. There are too few wavelengths, so some lightpath always waits.
    private static Action Eject()
    {
        var space = new RouteSpace(Cases.Rwa, null);
        int[] fibers = [.. Enumerable.Repeat(1, space.Network.ArcCount)];
        var lightpaths = BestFit.Design(space, out _).ConvertAll(placed => new Lightpath(placed.Route));
        return Move(new WavelengthSearch(space.Network, wavelengths: 20, fibers, lightpaths));
    }

    private static Action Move(WavelengthSearch search) => () => search.Run(budget: 0);

    // With half the fibers that shortest paths need, neither search ever ends: a rerouting of patience 400, or one move.
    private static Action MoveLightpaths(bool changesRoutes)
    {
        var resources = new Resources(Cases.Conflict);
        var router = new Router(resources, seed: 1);
        router.Set(Enumerable.Empty<UsedPath>());
        int[] fibers = [.. router.Loads.Take(resources.Links).Select(load => 1 + (load / (2 * resources.Problem.Wavelengths)))];
        Way[] ways = [.. router.Ways];
        void Reroute()
        {
            router.Set(ways);
            router.Fit(fibers, patience: 400);
        }

        var lightpaths = Array.ConvertAll(ways, way => new Lightpath(way.Route) { Choices = [] });
        return changesRoutes ? Reroute : Move(new WavelengthSearch(resources.Network, resources.Problem.Wavelengths, fibers, lightpaths));
    }
}
