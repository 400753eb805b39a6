namespace BranchCut;

/// <summary>A model as the search sees it: frozen, and minimized.</summary>
internal sealed class Problem
{
    private readonly double[] costs;

    /// <param name="model">The model.</param>
    /// <param name="isPriced">Whether pricers add columns.</param>
    /// <param name="ignoreObjective">Whether any solution will do.</param>
    /// <param name="lazyRows">Lazy rows to treat as constraints from the start.</param>
    public Problem(Model model, bool isPriced, bool ignoreObjective = false, IEnumerable<Row>? lazyRows = null)
    {
        Model = model;
        Variables = new VariableTable(model);
        Constraints =
        [
            .. model.Constraints,
            .. (lazyRows ?? []).Select((row, k) => new Constraint(model.Constraints.Count + k, "lazy", row, row.Extension is not null)),
        ];
        Choices = [.. model.Choices];
        IsPriced = isPriced;
        Sense = ignoreObjective ? 0 : model.IsMaximization ? -1 : 1;
        costs = Array.ConvertAll(model.Costs(out var offset), cost => Sense * cost);
        Offset = Sense * offset;
        double[] sizes = [.. costs.Where(cost => cost != 0).Select(Math.Abs).Order()];
        CostUnit = sizes.Length == 0 ? 1 : Math.ScaleB(1, Math.ILogB(Math.Max(sizes[0], sizes[sizes.Length / 4] / 1024)));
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

    /// <summary>
    /// A power of two of the size of the smaller costs. The LP solver's costs are divided by it, as its tolerances are absolute.
    /// No claim rests on it.
    /// </summary>
    public double CostUnit { get; }

    /// <summary>The least that any variable counts for in the objective, or 1 if none has a cost. Huge costs do not move it.</summary>
    public double CostGrain => Variables.CostGrain ?? 1;

    /// <summary>How far from zero a variable without a bound is held. Within a finite box, nothing is proved of the model.</summary>
    public double Box { get; init; } = double.PositiveInfinity;

    /// <summary>The distance between objective values, if they are discrete.</summary>
    public double? Step { get; }

    /// <summary>For each of the model's variables, the constraints that hold it and that no priced column can enter.</summary>
    public int[][] RowsOf { get; }

    /// <summary>The variable of a column that a plug-in other than a pricer needs. It is added unless its key is known.</summary>
    public Variable AddColumn(Column column) =>
        IsPriced ? Variables.Add(column) : throw new InvalidOperationException("Columns can be added only to a model that has a pricer.");

    public double Cost(int index) => index < costs.Length ? costs[index] : Sense * Variables[index].Column!.Cost;

    /// <summary>The least difference that counts between objective values of about this size.</summary>
    public double Resolution(double value)
    {
        var relative = Math.Min(1e-9 * Math.Abs(value - Offset), 1e-4 * CostGrain) + (1e-14 * Math.Abs(value));

        // With a step it must stay well below the step, or it would hide a better value.
        return Math.Min((1e-6 * Math.Min(1, CostGrain)) + relative, Step / 4 ?? double.PositiveInfinity);
    }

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

        return Math.Abs(Math.IEEERemainder(value - Offset, step)) > Slack(value) + (1e-11 * Math.Abs(value));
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

    private double Slack(double value) => (1e-4 * Step!.Value) + (1e-14 * (Math.Abs(value) + Math.Abs(Offset)));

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
