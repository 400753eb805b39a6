namespace BranchCut.Optical;

/// <summary>
/// The exact method. Bounds and designs take turns in rounds of doubling budgets, the cheap ones first. A model joins in once the
/// budget would cover its root, and leaves when it has no more to prove. The last model is complete, so the search ends.
/// </summary>
internal sealed class StagedSearch(Run<List<Placement>> run, RouteSpace space)
{
    private const string Name = "staged";
    private const long FirstBudget = 8_000;
    private const double MaxEntries = 5e6;

    private readonly MetricBound metric = new(space);
    private readonly WavelengthPricer pricer = new(run, space);
    private EjectionTeam? team;
    private bool areLoadsSettled;

    /// <summary>Takes the bounds that need no LP solver, as far as a small budget goes.</summary>
    public void BoundCheaply()
    {
        run.Measure("bound", "cuts", () =>
        {
            run.RaiseToWhole(CutBound.Compute(space, FirstBudget / 8, out var work));
            return work;
        });
        PriceArcs(FirstBudget);
    }

    public void Solve(bool usesEjection)
    {
        BoundCheaply();
        for (var budget = FirstBudget; !run.IsOver; budget *= 2)
        {
            PriceArcs(budget);
            if (usesEjection && !run.IsOver)
            {
                team ??= new EjectionTeam(run, space);
                team.Improve(metric.Guide!, budget);
            }

            Prove(budget / 4);
        }
    }

    // The local search needs the guide, even if the prices can prove no more.
    private void PriceArcs(long budget)
    {
        while (budget > 0 && !run.IsOver && (!metric.IsGuideFinal || metric.CanExceed(run.WholeBound)))
        {
            run.Measure("bound", "arc-prices", () =>
            {
                var work = metric.Improve();
                budget -= work;
                return work;
            });
            run.RaiseToWhole(metric.Bound);
        }
    }

    private void Prove(long budget)
    {
        var layers = space.Wavelengths ?? (run.WholeObjective - 1);
        if (!areLoadsSettled && CanAfford(1, budget))
        {
            SearchLoads(budget);
        }

        // Pricing takes many searches of one layer.
        if (!pricer.IsExhausted && CanAfford(1, budget / 8))
        {
            pricer.Generate(budget);
        }

        if (CanAfford(layers, budget))
        {
            SearchWavelengths(budget);
        }
    }

    // The simplex method's work grows with about the square of the rows.
    private bool CanAfford(int layers, long budget)
    {
        var rows = space.Commodities.Count + (layers * FlowLayer.Rows(space));
        var entries = layers * FlowLayer.Entries(space);
        return !run.IsOver && entries <= MaxEntries && (rows * rows / 4) + entries <= budget;
    }

    private void SearchLoads(long budget)
    {
        var formulation = run.Build(_ => LayeredFormulation.OnLoads(space, run.WholeBound, run.WholeObjective));
        var result = run.SearchAside(Name, formulation.Solver, run.ExactWithin(budget), run.RaiseToWhole);
        areLoadsSettled = result.Status == SolveStatus.Optimal;
        if (result.Solution is { } solution && result.Objective < run.WholeObjective)
        {
            team?.ImproveFrom(formulation.Decode(solution), metric.Guide!, 4 * budget);
        }
    }

    // Only better designs are looked for, so what the model proves holds up to the best known value.
    private void SearchWavelengths(long budget)
    {
        var toBeat = run.WholeObjective;
        var layers = space.Wavelengths ?? (toBeat - 1);
        var formulation = run.Build(_ => LayeredFormulation.OnWavelengths(space, layers, run.WholeBound, toBeat - 1));
        var result = run.SearchAside(
            Name,
            formulation.Solver,
            run.ExactWithin(budget),
            bound => run.RaiseToWhole(Math.Min(bound, toBeat)),
            solution => run.Offer(space, formulation.Decode(solution), "model"));
        if (result.StopReason == StopReason.NumericalTrouble)
        {
            run.GiveUp();
        }
    }
}
