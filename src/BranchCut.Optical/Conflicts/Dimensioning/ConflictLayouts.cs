namespace BranchCut.Optical;

/// <summary>Stage one's solutions as the <see cref="FiberSearchHeuristic"/> reads and writes them. Each thread needs its own.</summary>
internal sealed class ConflictLayouts(FiberFormulation formulation) : IFiberLayouts
{
    private readonly Resources resources = formulation.Resources;
    private readonly Router router = new(formulation.Resources, seed: 1);

    public CutDemand[] ListCuts() =>
        [.. formulation.Needs.Small.Select(cut => new CutDemand(Array.ConvertAll(cut.Cutset.Arcs, Network.LinkOf), (int)cut.Units, 0))];

    public FiberLayout? FindStart(HeuristicContext context)
    {
        var fibers = context.Incumbent is { } incumbent ? Read(incumbent) : CoverShortestPaths(context);
        context.Spend(router.TakeWork());

        // Where the fibers are given, there are none to search for.
        return fibers is null || resources.Problem.Installed is not null ? null : new FiberLayout(fibers, router.Ways);
    }

    public void Submit(HeuristicContext context, FiberLayout layout)
    {
        router.Set(layout.Ways);
        formulation.Offer(context, layout.Fibers, router);
    }

    private int[] Read(Solution incumbent)
    {
        router.Set(formulation.Flows.Used(incumbent.Variables, incumbent.Values));
        return formulation.Decode(incumbent).Fibers;
    }

    private int[]? CoverShortestPaths(HeuristicContext context)
    {
        router.Set(Enumerable.Empty<UsedPath>());
        if (FiberCover.Find(resources, router) is not { } cover)
        {
            return null;
        }

        if (resources.Problem.Installed is not null)
        {
            var lengths = resources.Problem.Lengths;
            router.Shorten(cover, way => way.Resources.Take(way.Route.Hops).Sum(link => lengths[link]), () => context.IsStopping);
        }

        formulation.Offer(context, cover, router);
        return cover;
    }
}
