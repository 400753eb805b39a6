namespace BranchCut.Optical;

/// <summary>
/// The exact method under a user's rows or costs on the arcs' loads. Only a model can judge a design then, so every design comes
/// from one: first the one on loads, then the one on wavelengths, with more of them for as long as it is infeasible.
/// </summary>
internal sealed class ModelOnlySearch(Run<List<Placement>> run, RouteSpace space, string name)
{
    private readonly int enough = Math.Min(space.Wavelengths ?? int.MaxValue, space.Lightpaths);
    private RouteSpace routes = space;
    private bool hasRefusedCycles;

    public void Solve()
    {
        var countsWavelengths = routes.Wavelengths is null && !run.UserTerms.ChangeCosts;
        if (countsWavelengths)
        {
            SearchLoads();
        }

        for (var extra = 0; !run.IsOver;)
        {
            var worthTrying = Math.Min(run.WholeBound + extra, run.WholeObjective - 1);
            var result = SearchWavelengths(countsWavelengths ? Math.Min(worthTrying, enough) : enough);
            if (result.Status == SolveStatus.Infeasible)
            {
                extra = (2 * extra) + 1;
            }
            else if (!run.IsOver && !TrySwitchToPaths())
            {
                run.GiveUp();
            }
        }
    }

    /// <summary>Giving a routing wavelengths leaves its loads as they are, so this bound comes with a design.</summary>
    private void SearchLoads()
    {
        var formulation = run.Build(_ => LayeredFormulation.OnLoads(routes, run.WholeBound, enough));
        List<Placement>? Color(Solution solution) =>
            Decode(formulation, solution) is { } routing ? BestFit.Color(routes, routing, enough) : null;
        run.Search(name, formulation.Solver, Color, run.ExactWithin(null));
    }

    private SolverResult SearchWavelengths(int wavelengths)
    {
        hasRefusedCycles = false;
        var isComplete = wavelengths == enough;
        var least = run.UserTerms.ChangeCosts ? 0 : run.WholeBound;
        var formulation = run.Build(_ => LayeredFormulation.OnWavelengths(routes, wavelengths, least));
        var options = run.UserTerms.ChangeCosts ? null : run.ExactWithin(null);
        var ceiling = isComplete ? double.PositiveInfinity : wavelengths + 1;
        return run.Search(name, formulation.Solver, solution => Decode(formulation, solution), options, ceiling);
    }

    /// <summary>
    /// A flow on arcs may meet a user's row by a cycle, which is no lightpath. So the lightpaths alone are shown to the model
    /// again, and count only if it takes them at the same value.
    /// </summary>
    private List<Placement>? Decode(LayeredFormulation formulation, Solution solution)
    {
        var placements = formulation.Decode(solution);
        var point = formulation.WithoutCycles(solution, placements);
        if (solution.Values.SequenceEqual(point))
        {
            return placements;
        }

        formulation.Solver.Observers.SetDefaults();
        var check = formulation.Solver.Solve(new SolverOptions { Start = point, NodeLimit = 0, Heuristics = [], Threads = 1 });
        hasRefusedCycles = check.Objective != solution.Objective;
        return hasRefusedCycles ? null : placements;
    }

    /// <summary>Paths have no cycles, so a model that lists them all is exact.</summary>
    private bool TrySwitchToPaths()
    {
        if (!hasRefusedCycles)
        {
            return false;
        }

        if (routes.WithAllPaths() is not { } listed)
        {
            run.Note("The best flow meets a plug-in's rows only with a cycle, and the paths are too many to list; --paths K lists some.");
            return false;
        }

        routes = listed;
        return true;
    }
}
