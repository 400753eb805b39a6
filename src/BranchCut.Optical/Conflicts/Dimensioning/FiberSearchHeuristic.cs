namespace BranchCut.Optical;

/// <summary>
/// A local search on the fibers that needs no LP. From shortest paths, or from the incumbent, it takes a fiber out, perhaps puts
/// one or two in elsewhere, and keeps the change if every small cut still holds and a <see cref="Router"/> can fit the lightpaths.
/// </summary>
internal sealed class FiberSearchHeuristic(FiberFormulation formulation) : IHeuristic
{
    // Fibers taken out and put in, each on a random link. A swap is drawn twice as often as the others.
    private static readonly int[][] Moves = [[-1], [-1, 1], [-1, 1], [-1, 1, 1], [-1, -1, 1], [-1, -1, 1, 1]];

    private readonly Resources resources = formulation.Resources;
    private readonly double[] prices = formulation.Resources.Problem.Prices;
    private Router? router;
    private Way[] ways = [];
    private int[] fibers = [];
    private double? seen;

    public HeuristicSchedule Schedule { get; } = new() { NeedsLp = false, Share = 0.3, Slice = 20_000, Advance = 20_000 };

    public void Run(HeuristicContext context)
    {
        if (router is null || (fibers is [] && context.Incumbent is null))
        {
            Start(context);
        }

        if (resources.Problem.Installed is not null || (fibers is [] && context.Incumbent is null) || prices.Length == 0)
        {
            return;
        }

        if (context.Incumbent is { } incumbent && incumbent.Objective != seen)
        {
            router!.Set(formulation.Flows.Used(incumbent.Variables, incumbent.Values));
            (ways, fibers) = ([.. router.Ways], formulation.Decode(incumbent).Fibers);
        }

        while (context.HasBudget)
        {
            TryMove(context);
        }

        seen = context.Incumbent?.Objective;
    }

    private void Start(HeuristicContext context)
    {
        router ??= new Router(resources, context.Random.Next());
        router.Set(Enumerable.Empty<UsedPath>());
        if (FiberCover.Find(resources, router) is not { } cover)
        {
            context.Spend(router.TakeWork());
            return;
        }

        if (resources.Problem.Installed is not null)
        {
            var lengths = resources.Problem.Lengths;
            router.Shorten(cover, way => way.Resources.Take(way.Route.Hops).Sum(link => lengths[link]), () => context.IsStopping);
        }

        (ways, fibers) = ([.. router.Ways], cover);
        formulation.Offer(context, fibers, router);
    }

    private void TryMove(HeuristicContext context)
    {
        var random = context.Random;
        int[] next = [.. fibers];
        var change = 0.0;
        void Change(int by)
        {
            var link = random.Next(next.Length);
            if (next[link] + by >= formulation.Fibers[link].Lower && next[link] + by <= formulation.Fibers[link].Upper)
            {
                next[link] += by;
                change += by * prices[link];
            }
        }

        Array.ForEach(Moves[random.Next(Moves.Length)], Change);
        context.Spend(1);
        var allowed = -Math.Log(1 - random.NextDouble()) * 0.1 * prices.Average();
        if (change > allowed || next.SequenceEqual(fibers) || !HoldsCuts(context, next))
        {
            return;
        }

        router!.Set(ways);
        if (router.Fit(next, patience: 400))
        {
            (ways, fibers) = ([.. router.Ways], next);
            formulation.Offer(context, fibers, router);
        }

        context.Spend(router.TakeWork());
    }

    private bool HoldsCuts(HeuristicContext context, int[] counts)
    {
        double[] byArc = [.. counts.ByArc()];
        var cuts = formulation.Needs.Small;
        var violated = cuts.FindIndex(cut => cut.Carried(byArc) < cut.Units);
        context.Spend(1 + ((violated < 0 ? cuts.Count : violated) / 100));
        return violated < 0;
    }
}
