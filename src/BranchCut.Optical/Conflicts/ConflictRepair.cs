namespace BranchCut.Optical;

/// <summary>
/// Keeps the earlier paths that are still allowed, and gives the other lightpaths their shortest. The earlier fibers stay if they
/// carry that; otherwise fibers are bought for it anew.
/// </summary>
internal sealed class ConflictRepair(Resources resources, int seed)
    : Repair<FiberPlan>(new ConflictDescription(), resources.Network, resources.Problem.Demands)
{
    private readonly ConflictProblem problem = resources.Problem;

    protected override FiberPlan? Mend(StoredDesign earlier)
    {
        var shares = KeptRoutes.Distribute(
            resources.Commodities, earlier, resources.Allowed, problem.Range.IsOpen, c => resources.ShortestWay(c).Route);
        var router = new Router(resources, seed);
        router.Set(shares.Select(path => new UsedPath(new PathKey(path.Commodity, path.Route), path.Amount)));
        int Clamped(double count, int link) =>
            (int)Math.Clamp(count, problem.Range.Installed(link), problem.Range.Most(link, FiberCover.Enough(problem)));
        int[] before = [.. earlier.Capacities.Select(Clamped)];
        var fits = router.Loads.Zip(resources.Room(before), (load, room) => load <= room).All(isWithin => isWithin);
        return (fits ? before : FiberCover.Find(resources, router)) is { } fibers ? new FiberPlan(fibers, router.Routing()) : null;
    }

    protected override IEnumerable<StoredRoute> RoutesOf(FiberPlan design) => design.Routing.Select(
        path => new StoredRoute(resources.Commodities[path.Commodity].Demand, RouteRole.Working, path.Route, path.Amount));
}
