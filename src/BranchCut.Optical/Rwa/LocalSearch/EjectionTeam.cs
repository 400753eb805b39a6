namespace BranchCut.Optical;

/// <summary>One <see cref="WavelengthSearch"/> for each thread, all trying to beat the run's best design.</summary>
internal sealed class EjectionTeam(Run<List<Placement>> run, RouteSpace space)
{
    private const string Name = WavelengthSearch.Name;

    // The work after which the threads compare notes, and the limits are looked at.
    private const long Slice = 20_000;

    // With less work for each lightpath, a search would hardly get past its start.
    private const long LeastWorkPerLightpath = 10;

    private readonly int[] commodityOf = [.. space.Commodities.SelectMany((commodity, c) => Enumerable.Repeat(c, commodity.Amount))];
    private readonly int[] fibers = [.. Enumerable.Repeat(1, space.Network.ArcCount)];
    private WavelengthSearch[] descent = [];
    private int starts;

    /// <summary>One round, with this budget for each thread.</summary>
    public void Improve(RoutingGuide guide, long budget)
    {
        if (budget < LeastWorkPerLightpath * space.Lightpaths)
        {
            return;
        }

        if (space.Wavelengths is { } given)
        {
            ServeMore(guide, given, budget);
        }
        else
        {
            UseFewer(guide, budget);
        }
    }

    /// <summary>Gives a routing wavelengths, as few as the bound allows, and searches from there.</summary>
    public void ImproveFrom(List<Placement> routing, RoutingGuide guide, long budget)
    {
        var style = space.Wavelengths is not null && run.WholeBound > space.Unreachable ? SearchStyle.Selective : SearchStyle.Roomy;
        var unlit = LightpathsOf(routing).ConvertAll(lightpath => lightpath with { Wavelength = null });
        Work(Start(unlit, space.Wavelengths ?? run.WholeBound, style, guide), budget);
    }

    // A balanced routing often fits in as few wavelengths as the bound, and otherwise leaves only a few lightpaths over.
    private void UseFewer(RoutingGuide guide, long budget)
    {
        var bold = Start(LightpathsOf(guide), run.WholeBound, SearchStyle.Roomy, guide);
        Work(bold, budget / 4);
        if (!run.IsOver)
        {
            var partial = PlacementsOf(bold.MinBy(search => search.Waiting)!);
            run.Offer(space, BestFit.Complete(space, partial, out _), Name);
        }

        for (var left = budget / 2; left > 0 && !run.IsOver;)
        {
            if (descent is [] || descent[0].Wavelengths >= run.WholeObjective)
            {
                var fullest = Placement.KeepFullest(run.Best!, run.WholeObjective - 1);
                descent = Start(LightpathsOf(fullest), run.WholeObjective - 1, SearchStyle.Roomy, guide);
                left -= descent[0].Work;
            }

            left -= Work(descent, left);
        }

        // A perfect packing needs a start that wastes nothing, and is soon found or not at all. So this search begins anew each round.
        if (!run.IsOver)
        {
            var aim = run.WholeObjective - run.WholeBound <= 1 + (run.WholeBound / 100) ? run.WholeBound : run.WholeObjective - 1;
            Work(Start(LightpathsOf(guide), aim, SearchStyle.Tight, guide), budget / 2);
        }
    }

    // Forcing all in is the stronger search where few are blocked, and of no use where many are.
    private void ServeMore(RoutingGuide guide, int wavelengths, long budget)
    {
        if (run.WholeBound - space.Unreachable <= 5 + (space.Lightpaths / 100))
        {
            Work(Start(LightpathsOf(guide), wavelengths, SearchStyle.Roomy, guide), budget / 2);
        }

        if (run.WholeBound == space.Unreachable && !run.IsOver)
        {
            Work(Start(LightpathsOf(guide), wavelengths, SearchStyle.Tight, guide), budget / 4);
        }

        if (!run.IsOver)
        {
            Work(Start(LightpathsOf(run.Best!), wavelengths, SearchStyle.Selective, guide), budget / 2);
        }
    }

    private WavelengthSearch[] Start(List<Lightpath> lightpaths, int wavelengths, SearchStyle style, RoutingGuide guide)
    {
        WavelengthSearch[] team = [];
        run.Measure("heuristic", Name, () =>
        {
            team = SearchTeam.Run(
                run.Threads,
                run.Options.Seed + starts++,
                seed => new WavelengthSearch(space.Network, wavelengths, fibers, lightpaths, seed, style, guide.Scarcities));
            return team.Sum(search => search.Work);
        });
        return team;
    }

    /// <summary>Searches until all lightpaths are lit or the budget is spent, and returns each thread's work.</summary>
    private long Work(WavelengthSearch[] team, long budget)
    {
        var spent = 0L;
        while (spent < budget && !run.IsOver)
        {
            var mayWait = space.Wavelengths is null ? 0 : run.WholeObjective - space.Unreachable - 1;
            var slice = Math.Min(budget - spent, Slice);
            Attempt[] attempts = [];
            run.Measure("heuristic", Name, () =>
            {
                attempts = SearchTeam.Run(team, search => RunSlice(search, mayWait, slice));
                return attempts.Sum(attempt => attempt.Work);
            });
            spent += 1 + attempts.Max(attempt => attempt.Work);
            if (attempts.Select(attempt => attempt.Found).MaxBy(found => found?.Count) is { } best)
            {
                run.Offer(space, best, Name);
                if (best.Count == space.Lightpaths)
                {
                    break;
                }
            }
        }

        return spent;
    }

    /// <summary>Finds the assignment with the fewest waiting in a slice, if that is few enough.</summary>
    private Attempt RunSlice(WavelengthSearch search, int mayWait, long slice)
    {
        var before = search.Work;
        List<Placement>? found = null;
        while (search.Work < before + slice && (search.Waiting <= mayWait || search.Run(before + slice - search.Work, mayWait)))
        {
            found = PlacementsOf(search);
            mayWait = search.Waiting - 1;
        }

        return new Attempt(search.Work - before, found);
    }

    private Lightpath LightpathOf(int commodity, Route? route, int? wavelength) =>
        new(route ?? space.Shortest[commodity]) { Wavelength = wavelength, Choices = space.Candidates?[commodity] };

    private List<Lightpath> LightpathsOf(RoutingGuide guide) => [.. commodityOf.Zip(guide.Routes, (c, route) => LightpathOf(c, route, null))];

    private List<Lightpath> LightpathsOf(List<Placement> placements)
    {
        var placed = placements.ToLookup(placement => placement.Commodity);
        return
        [
            .. space.Commodities.SelectMany((commodity, c) => placed[c]
                .Select(placement => LightpathOf(c, placement.Route, placement.Wavelength))
                .Concat(Enumerable.Repeat(LightpathOf(c, null, null), commodity.Amount - placed[c].Count()))),
        ];
    }

    private List<Placement> PlacementsOf(WavelengthSearch search) =>
    [
        .. search.ToLightpaths()
            .Zip(commodityOf, (lightpath, c) => lightpath.Wavelength is { } lit ? new Placement(c, lightpath.Route, lit) : null)
            .OfType<Placement>(),
    ];

    private sealed record Attempt(long Work, List<Placement>? Found);
}
