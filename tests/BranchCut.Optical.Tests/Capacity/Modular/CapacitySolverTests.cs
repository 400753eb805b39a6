using Xunit.Abstractions;

namespace BranchCut.Optical.Tests;

public class CapacitySolverTests(ITestOutputHelper output)
{
    private const double Accuracy = 2e-6;

    // CAPACITY_SEEDS asks for a longer run.
    private static readonly int SeedsPerModel = int.TryParse(Environment.GetEnvironmentVariable("CAPACITY_SEEDS"), out var n) ? n : 2;

    private static readonly bool[] Both = [false, true];

    /// <summary>Every combination of SNDlib's letters that changes the problem.</summary>
    public static IEnumerable<object[]> Models =>
        from sharing in Enum.GetValues<LinkSharing>()
        from isOneOfList in Both
        from hasSetups in Both
        from isSinglePath in Both
        from hasHopLimits in Both
        select new object[] { sharing, isOneOfList, hasSetups, isSinglePath, hasHopLimits };

    public static TheoryData<int> Seeds => RandomNetworks.Seeds(10 * SeedsPerModel);

    [Theory]
    [MemberData(nameof(Models))]
    public void Every_formulation_agrees_with_a_peer_on_the_exported_model(
        LinkSharing sharing, bool isOneOfList, bool hasSetups, bool isSinglePath, bool hasHopLimits)
    {
        bool[] letters = [isOneOfList, hasSetups, isSinglePath, hasHopLimits];
        var model = letters.Aggregate((int)sharing, (number, letter) => (2 * number) + (letter ? 1 : 0));
        foreach (var seed in Enumerable.Range(1000 * model, SeedsPerModel))
        {
            var problem = RandomLoading.Draw(seed, sharing, isOneOfList, hasSetups, isSinglePath, hasHopLimits);
            var optimum = Runs.PeerOptimum(CapacitySolver.CreateSolver(problem, "arc-flow").Model);
            string[] formulations = isSinglePath ? ["paths", "arc-flow"] : ["capacities", "levels", "paths", "arc-flow"];
            foreach (var formulation in formulations)
            {
                AssertProved(optimum, problem, Runs.Exact(formulation, heuristics: false), seed);
            }

            AssertProved(optimum, problem, Runs.Exact(threads: 2), seed);
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    [InlineData(184)]
    public void The_relaxator_keeps_the_optimum(int seed)
    {
        var sharing = seed % 4 == 0 ? LinkSharing.ForwardOnly : LinkSharing.Together;
        var problem = RandomLoading.Draw(seed, sharing, isOneOfList: seed % 5 == 0, hasSetups: seed % 2 == 0, false, false);
        var optimum = Runs.PeerOptimum(CapacitySolver.CreateSolver(problem, "arc-flow").Model);

        var outcome = AssertProved(optimum, problem, Runs.Exact("levels", heuristics: seed % 3 == 0), seed);

        var wasAsked = outcome.Statistics.Plugins.Any(plugin => plugin is { Name: "links", Calls: > 0 });
        Assert.True(wasAsked || optimum is null || !ModuleLevelFormulation.Suits(new Plant(problem, Reductions.On)));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    [InlineData(136)]
    public void A_users_rows_hold_in_every_formulation(int seed)
    {
        var problem = RandomLoading.Draw(seed, (LinkSharing)(seed % 3), seed % 5 == 0, seed % 2 == 0, isSinglePath: false, false);
        var rows = UserRows.Draw(seed, problem.Offers.Count, mostForced: 30);
        var exported = CapacitySolver.CreateSolver(problem, "arc-flow").Model;
        rows.On(((NetworkModel)exported.Meaning!).CapacityByLink!).ForEach(row => exported.Add(row));
        var optimum = Runs.PeerOptimum(exported);

        foreach (var settings in rows.Settings(model => model.CapacityByLink!, seed % 4 == 0 ? "paths" : seed % 4 == 1 ? "levels" : null))
        {
            AssertProved(optimum, problem, settings, seed);
        }
    }

    [Theory]
    [InlineData(1, "capacities")]
    [InlineData(2, "levels")]
    [InlineData(3, "paths")]
    [InlineData(4, null)]
    public void A_network_with_neighborhoods_to_search_agrees_with_a_peer(int seed, string? formulation)
    {
        var random = new Random(seed);
        var network = RandomNetworks.Ring(random, nodes: 8, chords: 7);
        var demands = RandomNetworks.Demands(random, network, count: 16, () => random.Next(1, 12));
        LinkOffer OfferAt(int price) => new([new CapacityModule(10, price), new CapacityModule(41, 3 * price)]);
        LinkOffer[] offers = [.. network.Links.Select(_ => OfferAt(random.Next(20, 60)))];
        var problem = new CapacityProblem("mesh", network, demands, offers, LinkSharing.Together);
        var optimum = Runs.PeerOptimum(CapacitySolver.CreateSolver(problem, "arc-flow").Model);

        AssertProved(optimum, problem, Runs.Exact(formulation), seed);
    }

    [Fact]
    public void Two_small_demands_share_one_module()
    {
        var triangle = RandomNetworks.Ring(new Random(0), nodes: 3, chords: 0);
        Demand[] demands = [new(0, 1, 4), new(1, 2, 4), new(2, 0, 4)];
        LinkOffer[] offers = [.. Enumerable.Range(5, 3).Select(price => new LinkOffer([new CapacityModule(10, price)]))];

        var outcome = CapacitySolver.Solve(new CapacityProblem("triangle", triangle, demands, offers, LinkSharing.Together));

        Runs.AssertOptimal(11, outcome);
        Assert.Equal([1, 1, 0], outcome.Design!.Modules.Select(counts => counts[0]));
    }

    private Outcome<CapacityDesign> AssertProved(double? optimum, CapacityProblem problem, RunSettings settings, int seed)
    {
        output.WriteLine($"seed {seed}, formulation {settings.Formulation}, optimum {optimum}");
        var outcome = CapacitySolver.Solve(problem, settings);
        Runs.AssertProved(optimum, outcome, Accuracy);
        return outcome;
    }
}
