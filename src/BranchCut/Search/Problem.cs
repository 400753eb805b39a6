namespace BranchCut;

/// <summary>A model as the search sees it: frozen, and minimized.</summary>
internal sealed class Problem
{
    private readonly double[] costs;

    public Problem(Model model, bool isPriced, bool ignoreObjective = false)
    {
        Model = model;
        Variables = new VariableTable(model);
        Constraints = [.. model.Constraints];
        Choices = [.. model.Choices];
        IsPriced = isPriced;
        Sense = ignoreObjective ? 0 : model.IsMaximization ? -1 : 1;
        costs = model.Costs(out var offset);
        Offset = Sense * offset;
        var smallest = double.PositiveInfinity;
        var largest = 0.0;
        for (var j = 0; j < costs.Length; j++)
        {
            costs[j] *= Sense;
            largest = Math.Max(largest, Math.Abs(costs[j]));
            smallest = costs[j] == 0 ? smallest : Math.Min(smallest, Math.Abs(costs[j]));
        }

        CostUnit = largest == 0 ? 1 : Math.ScaleB(1, Math.ILogB(Math.Max(smallest, largest / 1024)));
        Step = model.ObjectiveStep ?? (isPriced ? null : ObjectiveLattice.FindStep(model.Variables, costs));
        RowsOf = IndexClosedRows();
    }

    public Model Model { get; }

    public VariableTable Variables { get; }

    public IReadOnlyList<Constraint> Constraints { get; }

    public IReadOnlyList<Variable[]> Choices { get; }

    public bool IsPriced { get; }

    /// <summary>What turns the model's objective into the minimized one, and back.</summary>
    public double Sense { get; }

    public double Offset { get; }

    /// <summary>A power of two of the size of the costs. The LP solver's costs are divided by it, as its tolerances are absolute.</summary>
    public double CostUnit { get; }

    /// <summary>The distance between objective values, if they are discrete.</summary>
    public double? Step { get; }

    /// <summary>For each of the model's variables, the constraints that hold it and that no priced column can enter.</summary>
    public int[][] RowsOf { get; }

    public double Cost(int index) => index < costs.Length ? costs[index] : Sense * Variables[index].Column!.Cost;

    /// <summary>Refuses a plug-in's row that was written for another model.</summary>
    public void RequireOwn(Row row) => row.RequireOf(Model, Variables.Count);

    /// <summary>Whether a solution of this value shows that <see cref="Model.ObjectiveStep"/> is a false promise.</summary>
    public bool BreaksStep(double value)
    {
        // Where a continuous variable costs, a solution need not be the best for its integer variables.
        if (Model.ObjectiveStep is not { } step || IsPriced || !ObjectiveLattice.OnlyIntegersCost(Model.Variables, costs))
        {
            return false;
        }

        return Math.Abs(Math.IEEERemainder(value - Offset, step)) > Slack(Math.Abs(value) + Math.Abs(Offset));
    }

    /// <summary>The least objective value at or above a bound, leaving room for the bound's rounding error.</summary>
    public double RoundUp(double bound) =>
        Step is { } step && double.IsFinite(bound)
            ? Math.Max(bound - Slack(bound), Offset + (step * Math.Ceiling((bound - Offset - Slack(bound)) / step)))
            : bound;

    /// <summary>The least bound that proves that no objective value lies below the target.</summary>
    public double BoundThatReaches(double target) =>
        Step is { } step && double.IsFinite(target)
            ? Math.Min(target, Offset + (step * (Math.Ceiling((target - Offset) / step) - 1)) + (2 * Slack(target)))
            : target;

    private double Slack(double value) => (1e-4 * Step!.Value) + (1e-11 * Math.Abs(value));

    private int[][] IndexClosedRows()
    {
        var counts = new int[costs.Length];
        foreach (var constraint in Constraints)
        {
            foreach (var j in constraint.IsOpen ? [] : constraint.Row.Indices)
            {
                counts[j]++;
            }
        }

        var rows = new int[costs.Length][];
        foreach (var constraint in Constraints)
        {
            foreach (var j in constraint.IsOpen ? [] : constraint.Row.Indices)
            {
                (rows[j] ??= new int[counts[j]])[--counts[j]] = constraint.Index;
            }
        }

        for (var j = 0; j < rows.Length; j++)
        {
            rows[j] ??= [];
        }

        return rows;
    }
}
