namespace BranchCut.Optical;

/// <summary>
/// The searches of one run. Cuts on the capacities alone settle many cases quickly, so the default tries them first. Where they leave
/// a wide gap, it is because demands are small beside the modules, which only the stronger models see.
/// </summary>
internal sealed class CapacityStages(Run<CapacityDesign> run, CapacityProblem problem)
{
    // With a smaller gap after the trial, the search on the capacities goes on.
    private const double NarrowGap = 0.02;

    // Between these numbers of commodities times links, the relaxator's cheap nodes beat those of the path LP. Below, that LP is quick
    // enough. Above, neither tree grows far, and the LP's cuts give the better root.
    private const int FewFlows = 1500;
    private const int ManyFlows = 10_000;

    private Layout? best;
    private bool isFirst = true;

    public void Search(string name)
    {
        if (name != "staged" || problem.IsSinglePath)
        {
            SearchFully(name == "staged" ? "paths" : name);
            return;
        }

        // A plug-in that the user has named may exist in one model only.
        var options = run.Options;
        if (options.Separators is not null || options.Heuristics is not null || options.Relaxators is not null)
        {
            SearchFully("capacities");
            return;
        }

        // A resumed run that was past the trial does not repeat it.
        var trial = Build("capacities");
        if ((run.Stage ?? ChooseAfter(trial)) is { } chosen)
        {
            run.Stage = chosen;
            SearchFully(chosen);
        }
    }

    /// <summary>The formulation to go on with, or null if the trial has ended the run.</summary>
    private string? ChooseAfter(ModuleFormulation trial)
    {
        var flows = (long)new Traffic(problem).Sizes.Length * problem.Offers.Count;
        var work = Math.Clamp(300 * flows, 1_000_000, 5_000_000) - run.EarlierWorkOn(trial.Solver);
        Search("capacities", trial, Math.Max(0, work));
        var isNarrow = run.Objective - run.Bound < NarrowGap * run.Objective;
        var suitsLevels = flows is > FewFlows and <= ManyFlows && ModuleLevelFormulation.Suits(trial.Plant);
        return run.IsOver ? null : isNarrow ? "capacities" : suitsLevels ? "levels" : "paths";
    }

    private ModuleFormulation Build(string name)
    {
        var formulation = run.Build(reductions => CapacitySolver.Formulate(new Plant(problem, reductions), name));

        // Only the built model shows whether a plug-in changes the problem. The search finds out why a demand has no path.
        var bound = FractionalBound.Of(formulation.Plant);
        if (!run.UserTerms.ChangeProblem && double.IsFinite(bound))
        {
            run.Raise(bound);
        }

        return formulation;
    }

    private void SearchFully(string name) => Search(name, Build(name), work: null);

    private void Search(string name, ModuleFormulation formulation, long? work)
    {
        var left = isFirst || run.WatchesDesign ? Recall(name, formulation) : run.Limits.Remaining();
        (formulation as OwnFormulation)?.Start = best;
        CapacityDesign Decode(Solution solution) => formulation.Plant.DesignOf(best = formulation.Decode(solution));
        long?[] workLimits = [work, left.WorkLimit];
        var result = run.Search(name, formulation.Solver, Decode, left with { WorkLimit = workLimits.Min() });
        if (result.Status == SolveStatus.Infeasible && !run.UserTerms.ChangeProblem)
        {
            run.Note("No routing fits in the most that the links can have.");
        }
    }

    /// <summary>The options with the user's start and known solution. The arc flows forget paths, so they take neither.</summary>
    private SolverOptions Recall(string name, ModuleFormulation formulation)
    {
        var plant = formulation.Plant;
        if (isFirst)
        {
            isFirst = false;
            run.Recall(new CapacityRepair(plant));
            best = run.Best is { } start ? CapacityRepair.LayoutOf(plant, start) : null;
        }

        if (formulation is OwnFormulation own)
        {
            return run.OptionsFor((design, addColumn) => own.Encode(CapacityRepair.LayoutOf(plant, design), addColumn));
        }

        return run.WatchesDesign
            ? throw new InputException($"the formulation \"{name}\" cannot watch a --known-solution; use \"paths\"")
            : run.Limits.Remaining();
    }
}
