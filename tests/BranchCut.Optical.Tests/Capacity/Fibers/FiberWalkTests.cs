namespace BranchCut.Optical.Tests;

public class FiberWalkTests
{
    [Fact]
    public void Every_step_leaves_a_design_that_fits_and_the_best_is_optimal()
    {
        foreach (var seed in Enumerable.Range(0, 15).Where(seed => seed % 5 != 4))
        {
            var problem = TinyConflict.Problem(seed, ConflictConstraints.Subsets);
            var resources = new Resources(problem);
            var router = new Router(resources, seed);
            router.Set(Enumerable.Empty<UsedPath>());
            var walk = new FiberWalk(resources, new ConflictLayouts(new FiberFormulation(resources, isComplete: false)).ListCuts(), seed);
            walk.Adopt(new FiberLayout(FiberCover.Find(resources, router)!, router.Ways));
            var least = walk.Cost;
            for (var step = 0; step < 400; step++)
            {
                walk.Step(temperature: 1);
                AssertFits(resources, walk.Layout);
                least = Math.Min(least, walk.Cost);
            }

            Assert.Equal(ConflictSolver.Solve(problem, Runs.Exact(heuristics: false)).Objective!.Value, least, 1e-6);
        }
    }

    [Fact]
    public void A_negotiation_fills_the_fibers_of_an_optimum_and_can_be_undone()
    {
        for (var seed = 0; seed < 15; seed++)
        {
            var problem = TinyProtection.Problem(seed);
            var network = new ProtectedNetwork(problem, allowed: null);
            var finder = network.CreateFinder();
            Way[] shortest =
                [.. problem.Commodities.SelectMany((own, c) => Enumerable.Repeat(finder.Find(c, problem.Prices)!, own.Amount))];
            int[] fibers = [.. ProtectionSolver.Solve(problem, Runs.Exact(heuristics: false)).Design!.Fibers];
            var routing = new Negotiation(network, seed);
            routing.Set(shortest);
            routing.SetFibers(fibers);

            Assert.True(routing.Negotiate(patience: 20_000));
            AssertFits(network, new FiberLayout(fibers, routing.Ways));

            routing.Undo();
            Assert.Equal(shortest, routing.Ways);
            Assert.Equal(LoadsOf(network, shortest), routing.Loads);
        }
    }

    [Fact]
    public void A_cut_falls_short_in_all_or_after_losing_its_fullest_duct()
    {
        var fibers = new int[3];
        var cover = new CutCover([new CutDemand([0, 1], Fibers: 3, SurvivingFibers: 1)], fibers);
        var shares = new float[3];
        bool FallsShortAfter(int duct, int by)
        {
            fibers[duct] += by;
            cover.Changed(duct, by);
            return cover.FindShortfalls(shares);
        }

        FallsShortAfter(0, by: 3);
        FallsShortAfter(1, by: 1);
        Assert.True(FallsShortAfter(1, by: -1));
        Assert.Equal([1, 1, 0], shares);
        Assert.False(FallsShortAfter(1, by: 1));
        Assert.False(FallsShortAfter(0, by: -1));
        Assert.True(FallsShortAfter(0, by: -1));
    }

    private static int[] LoadsOf(FiberNetwork network, Way[] ways) =>
        [.. Enumerable.Range(0, network.Count).Select(resource => ways.Count(way => way.Resources.Contains(resource)))];

    private static void AssertFits(FiberNetwork network, FiberLayout layout) =>
        Assert.All(LoadsOf(network, layout.Ways).Zip(network.Room(layout.Fibers)), own => Assert.InRange(own.First, 0, own.Second));
}
