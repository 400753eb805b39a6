namespace BranchCut.Optical;

/// <summary>
/// The paper's algorithm: candidate paths; the LP; fixing and rounding; and, if the given wavelengths are too few, a solution
/// with more of them, whose emptiest are then blocked. The number of wavelengths starts at a bound, plus the spare ones,
/// and rises until it suffices.
/// </summary>
internal sealed class FourPhases(Run<List<Placement>> run, RouteSpace posed, RwaProblem problem, RwaMethod method, int spare)
{
    public const int DefaultPaths = 3;

    private const double Integrality = 1e-6;
    private const double SameCost = 1e-6;

    // Keeps the perturbations of a run apart from those of runs with nearby seeds.
    private const int SeedStride = 1_000_003;

    private readonly RouteSpace space = problem.Paths is null ? new RouteSpace(problem, DefaultPaths) : posed;
    private RwaMetrics metrics = new();

    /// <summary>Whether what the candidate paths cannot do bounds the problem's objective.</summary>
    private bool ProvesWavelengths => problem is { Paths: not null, Wavelengths: null };

    public RwaMetrics Solve()
    {
        if (space.Lightpaths == 0)
        {
            run.Offer(space, [], "paper");
            return metrics with { KeptLpCost = true };
        }

        new StagedSearch(run, posed).BoundCheaply();
        var least = LeastLoad();
        run.RaiseToWhole(ProvesWavelengths ? least : 0);
        var first = Math.Max(least, (int)Math.Min(space.Wavelengths ?? ((long)least + spare), space.Lightpaths));
        for (var wavelengths = first; !run.IsStopped; wavelengths++)
        {
            if ((method == RwaMethod.IlpMinMax ? Branch(wavelengths) : FixAndRound(wavelengths)) is { } found)
            {
                var design = first > least ? Compaction.Recolor(space, found, run.Options.Seed) : found;
                run.Offer(space, space.Wavelengths < wavelengths ? BestFit.Fill(space, design, space.Wavelengths.Value) : design, "paper");
                break;
            }
        }

        return metrics;
    }

    /// <summary>The LP bound on the highest load. With fewer wavelengths the paper's LP is infeasible.</summary>
    private int LeastLoad()
    {
        var model = new Model("rwa-loads");
        var highest = model.AddContinuous(upper: space.Lightpaths);
        var options = new PathOptions { Allowed = space.Candidates, ListsAll = true, IsInteger = false };
        var flows = new PathFlows(model, space.Network, space.Commodities, options);
        int[] all = [.. Enumerable.Range(0, space.Commodities.Count)];
        for (var arc = 0; arc < space.Network.ArcCount; arc++)
        {
            model.Add(flows.AtMost(new ArcUse(arc, all), [new Term(highest, -1)], 0));
        }

        model.Minimize(highest);
        return Math.Max(1, (int)WholeBounds.RoundUp(run.SolveHelper(new Solver(model)).Bound ?? 0));
    }

    private List<Placement>? Branch(int wavelengths)
    {
        var program = run.Build(_ => new LightpathProgram(space, method, wavelengths, [], run.Options.Seed));
        var result = run.SearchAside("paper", program.Solver, run.ExactWithin(null), takeBound: _ => { });
        run.RaiseToWhole(result.Status == SolveStatus.Infeasible && ProvesWavelengths ? wavelengths + 1 : 0);
        if (result.Solution is null)
        {
            return null;
        }

        metrics = metrics with { Attempts = 1, KeptLpCost = result.Status == SolveStatus.Optimal };
        return program.Read(result.Solution).ConvertAll(share => share.Placement);
    }

    // Each reduced LP is solved from scratch, and has a perturbation of its own. From the old basis, or with the old perturbation,
    // the simplex method would return the old solution, and a fixing would change nothing.
    private List<Placement>? FixAndRound(int wavelengths)
    {
        var settled = new List<Placement>();
        var isAtLpCost = metrics.Attempts == 0;
        double? firstCost = null;
        while (!run.IsStopped)
        {
            var seed = unchecked(run.Options.Seed + (SeedStride * settled.Count));
            var program = new LightpathProgram(space, method, wavelengths, settled, seed);
            if (run.SolveHelper(program.Solver).Solution is not { } solution)
            {
                break;
            }

            var cost = program.CostOf(solution);
            isAtLpCost &= firstCost is null || cost <= firstCost * (1 + SameCost);
            metrics = firstCost is null
                ? metrics with { Attempts = metrics.Attempts + 1 }
                : metrics with { StepsAtLpCost = metrics.StepsAtLpCost + (isAtLpCost ? 1 : 0) };
            firstCost ??= cost;
            var shares = program.Read(solution);
            var whole = shares.FindAll(share => share.Value > 1 - Integrality).ConvertAll(share => share.Placement);
            if (settled.Count + whole.Count == space.Lightpaths)
            {
                metrics = metrics with { KeptLpCost = isAtLpCost };
                return [.. settled, .. whole];
            }

            settled.AddRange(whole is [] ? [shares[0].Placement] : whole);
            metrics = whole is [] ? metrics with { Roundings = metrics.Roundings + 1 } : metrics with { Fixings = metrics.Fixings + 1 };
        }

        return null;
    }
}
