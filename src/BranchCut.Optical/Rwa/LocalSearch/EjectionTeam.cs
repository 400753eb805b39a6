namespace BranchCut.Optical;

/// <summary>One <see cref="WavelengthSearch"/> for each thread, all trying to beat the run's best design.</summary>
internal sealed class EjectionTeam(Run<List<Placement>> run, RouteSpace space)
{
    private const string Name = WavelengthSearch.Name;

    // The work after which the threads compare notes, and the limits are looked at.
    private const long Slice = 20_000;

    // With less work for each lightpath, a search would hardly get past its start.
    private const long LeastWorkPerLightpath = 10;

    private const long TightWorkPerLightpath = 250;

    private readonly PlacementSearches searches = new(space);
    private WavelengthSearch[] descent = [];
    private RoutingGuide? triedGuide;
    private bool isTightAhead;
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
        var unlit = searches.LightpathsOf(routing).ConvertAll(lightpath => lightpath with { Wavelength = null });
        Work(Start(unlit, space.Wavelengths ?? run.WholeBound, style, guide), budget);
    }

    private static int FewestWaiting(WavelengthSearch[] team) => team.Min(search => (int?)search.Waiting) ?? int.MaxValue;

    // The style that left fewer lightpaths waiting gets most of the next round.
    private void UseFewer(RoutingGuide guide, long budget)
    {
        if (guide != triedGuide)
        {
            triedGuide = guide;
            AimAtBound(guide, budget / 2);
        }

        var tightBudget = isTightAhead ? budget - (budget / 6) : budget / 4;
        var leftByRoomy = Descend(guide, budget - tightBudget);
        isTightAhead = PackTightly(guide, tightBudget) < leftByRoomy;
    }

    // A balanced routing often fits in as few wavelengths as the bound, and otherwise leaves only a few lightpaths over.
    private void AimAtBound(RoutingGuide guide, long budget)
    {
        var team = Start(searches.LightpathsOf(guide), run.WholeBound, SearchStyle.Roomy, guide);
        Work(team, budget);
        if (!run.IsOver)
        {
            run.Offer(space, BestFit.Complete(space, searches.PlacementsOf(team.MinBy(search => search.Waiting)!), out _), Name);
        }
    }

    /// <summary>Empties one wavelength of the best design after another. Returns the lightpaths that are left waiting.</summary>
    private int Descend(RoutingGuide guide, long budget)
    {
        while (budget > 0 && !run.IsOver)
        {
            if (descent is [] || descent[0].Wavelengths >= run.WholeObjective)
            {
                var fullest = Placement.KeepFullest(run.Best!, run.WholeObjective - 1);
                descent = Start(searches.LightpathsOf(fullest), run.WholeObjective - 1, SearchStyle.Roomy, guide);
                budget -= descent[0].Work;
            }

            budget -= Work(descent, budget);
        }

        return FewestWaiting(descent);
    }

    /// <summary>A perfect packing needs a start that wastes nothing, and is soon found or not at all. So each try begins anew.</summary>
    private int PackTightly(RoutingGuide guide, long budget)
    {
        var fewest = int.MaxValue;
        while (budget > LeastWorkPerLightpath * space.Lightpaths && !run.IsOver)
        {
            var isNear = run.WholeObjective - run.WholeBound <= 1 + (run.WholeBound / 100);
            var aim = isNear ? run.WholeBound : run.WholeObjective - 1;
            var team = Start(searches.LightpathsOf(guide), aim, SearchStyle.Tight, guide);
            budget -= team[0].Work + Work(team, Math.Min(budget, TightWorkPerLightpath * space.Lightpaths));
            fewest = Math.Min(fewest, FewestWaiting(team));
        }

        return fewest;
    }

    // Forcing all in is the stronger search where few are blocked, and of no use where many are.
    private void ServeMore(RoutingGuide guide, int wavelengths, long budget)
    {
        if (run.WholeBound - space.Unreachable <= 5 + (space.Lightpaths / 100))
        {
            Work(Start(searches.LightpathsOf(guide), wavelengths, SearchStyle.Roomy, guide), budget / 2);
        }

        if (run.WholeBound == space.Unreachable && !run.IsOver)
        {
            Work(Start(searches.LightpathsOf(guide), wavelengths, SearchStyle.Tight, guide), budget / 4);
        }

        if (!run.IsOver)
        {
            Work(Start(searches.LightpathsOf(run.Best!), wavelengths, SearchStyle.Selective, guide), budget / 2);
        }
    }

    private WavelengthSearch[] Start(List<Lightpath> lightpaths, int wavelengths, SearchStyle style, RoutingGuide guide)
    {
        WavelengthSearch Begin(long seed) => searches.Start(lightpaths, wavelengths, seed, style, guide);
        WavelengthSearch[] team = [];
        run.Measure("heuristic", Name, () =>
        {
            team = SearchTeam.Run(run.Threads, run.Options.Seed + starts++, Begin);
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
            found = searches.PlacementsOf(search);
            mayWait = search.Waiting - 1;
        }

        return new Attempt(search.Work - before, found);
    }

    private sealed record Attempt(long Work, List<Placement>? Found);
}
