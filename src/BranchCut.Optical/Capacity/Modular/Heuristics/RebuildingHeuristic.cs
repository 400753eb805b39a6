namespace BranchCut.Optical;

/// <summary>Runs a <see cref="Rebuilder"/> in slices, from the incumbent where that is better, and submits what beats it.</summary>
internal sealed class RebuildingHeuristic(OwnFormulation formulation) : IHeuristic
{
    private Rebuilder? search;
    private Layout? offered;
    private Solution? seen;

    public HeuristicSchedule Schedule { get; } = new()
    {
        NeedsLp = false,
        Share = 0.4,
        Slice = 100_000,

        // A case that an earlier search has left open is worth a long start.
        Advance = formulation.Start is null ? 100_000 : 2_000_000,
    };

    public void Run(HeuristicContext context)
    {
        search ??= new Rebuilder(formulation.Plant, context.Random.Next());
        if (context.Incumbent is { } incumbent && incumbent != seen)
        {
            search.Adopt(formulation.Decode(incumbent));
        }

        if (context.HasLp && formulation.RoutingAt(context) is { } routing)
        {
            search.Suggest(routing);
        }

        // A small problem has soon been searched through.
        var steps = (formulation.Start is null ? 20 : 200) * formulation.Plant.Links.Length * formulation.Plant.Traffic.Sizes.Length;
        do
        {
            context.Spend(search.Step());
        }
        while (context.HasBudget && --steps > 0);

        if (search.Best != offered)
        {
            offered = search.Best;
            formulation.Offer(context, offered);
        }

        seen = context.Incumbent;
    }
}
