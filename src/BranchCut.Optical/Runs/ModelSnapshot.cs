namespace BranchCut.Optical;

/// <summary>What was added to a solver, from the least to the most far-reaching.</summary>
internal enum ModelChange
{
    /// <summary>Nothing, or only plug-ins that leave every solution in place, such as heuristics.</summary>
    None,

    /// <summary>Separators or relaxators. The problem is the same, but their cuts or fixings may clash with our reductions.</summary>
    Cuts,

    /// <summary>Rows, lazy constraints or variables: other designs are feasible.</summary>
    Rows,

    /// <summary>Another objective, or a pricer, whose columns bring their own costs.</summary>
    Costs,
}

/// <summary>A solver's model and plug-ins at one moment, to tell later what a user has added.</summary>
internal sealed class ModelSnapshot(Solver solver)
{
    private readonly LinearExpression objective = solver.Model.Objective;
    private readonly bool isMaximization = solver.Model.IsMaximization;
    private readonly int rows = solver.Model.Constraints.Count;
    private readonly int columns = solver.Model.Variables.Count;
    private readonly int cutters = solver.Separators.Names.Count + solver.Relaxators.Names.Count;
    private readonly string[] lazyConstraints = [.. solver.LazyConstraints.Defaults];
    private readonly string[] pricers = [.. solver.Pricers.Defaults];

    /// <summary>Whether nothing was added since, or the user has declared that it leaves the reductions valid.</summary>
    public bool AllowsReductions => FindChange() == ModelChange.None || solver.Model.Meaning is NetworkModel { KeepsReductions: true };

    public ModelChange FindChange()
    {
        var model = solver.Model;
        var hasSameObjective = model.Objective.Equals(objective) && model.IsMaximization == isMaximization;
        if (!hasSameObjective || !solver.Pricers.Defaults.SequenceEqual(pricers))
        {
            return ModelChange.Costs;
        }

        var hasSameSize = model.Constraints.Count == rows && model.Variables.Count == columns;
        if (!hasSameSize || !solver.LazyConstraints.Defaults.SequenceEqual(lazyConstraints))
        {
            return ModelChange.Rows;
        }

        return solver.Separators.Names.Count + solver.Relaxators.Names.Count == cutters ? ModelChange.None : ModelChange.Cuts;
    }
}
