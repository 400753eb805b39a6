namespace BranchCut.Optical;

/// <summary>One <see cref="EjectionSearch"/> for each thread, all trying to beat the run's best design.</summary>
internal sealed class EjectionTeam(Run<List<Placement>> run, RouteSpace space, double[] prices)
{
    private const string Name = "ejection";

    // The work after which the threads compare notes, and the limits are looked at.
    private const long Slice = 20_000;

    private readonly EjectionSearch[] searches =
        [.. Enumerable.Range(0, run.Threads).Select(k => new EjectionSearch(space, prices, run.Options.Seed + ((long)k << 32)))];

    /// <summary>Goes on from where it stopped, with the present prices. The budget is each thread's.</summary>
    public void Improve(long budget)
    {
        Array.ForEach(searches, search => search.Reprice(prices));
        if (space.Wavelengths is not { } given)
        {
            Work(searches, budget);
            return;
        }

        // Forcing all in is the stronger search where few are blocked, and of no use where many are.
        var isClose = run.WholeObjective - space.Unreachable <= 5 + (space.Lightpaths / 100);
        foreach (var isSelective in isClose ? [true, false] : new[] { true })
        {
            Array.ForEach(searches, search => search.Start(run.Best!, given, isSelective));
            Work(searches, isClose ? budget / 2 : budget);
        }
    }

    /// <summary>Gives a routing wavelengths, as few as the bound allows, and searches from there.</summary>
    public void ImproveFrom(IEnumerable<Placement> routing, long budget)
    {
        var wavelengths = space.Wavelengths ?? run.WholeBound;
        var search = new EjectionSearch(space, prices, run.Options.Seed);
        var isSelective = space.Wavelengths is not null && run.WholeBound > space.Unreachable;
        search.Start(BestFit.Color(space, routing, wavelengths), wavelengths, isSelective);
        Work([search], budget);
    }

    private void Work(EjectionSearch[] team, long budget)
    {
        var spent = new long[team.Length];
        for (var left = budget; left > 0 && !run.IsOver; left -= 1 + spent.Max())
        {
            foreach (var search in team)
            {
                if (space.Wavelengths is null && (search.Wavelengths == 0 || search.Wavelengths >= run.WholeObjective))
                {
                    search.Start(run.Best!, run.WholeObjective - 1);
                }
            }

            var toBeat = space.Wavelengths is null ? 1 : run.WholeObjective - space.Unreachable;
            var slice = Math.Min(left, Slice);
            run.Measure("heuristic", Name, () => RunSlice(team, toBeat, slice, spent));
            if (team.MinBy(search => search.Waiting) is { } best && best.Waiting < toBeat)
            {
                run.Offer(space, best.Placements, Name);
                left -= space.Lightpaths / 2;
            }
        }
    }

    private static long RunSlice(EjectionSearch[] team, int toBeat, long slice, long[] spent)
    {
        if (team is [var only])
        {
            return spent[0] = only.Run(toBeat, slice);
        }

        Parallel.For(0, team.Length, k => spent[k] = team[k].Run(toBeat, slice));
        return spent.Sum();
    }
}
