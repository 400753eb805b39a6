namespace BranchCut;

/// <summary>A row of the LP that priced columns enter through its extension, and its dual.</summary>
/// <param name="Extension">The row's extension.</param>
/// <param name="Dual">The row's dual, never zero.</param>
public readonly record struct ExtendedRow(IRowExtension Extension, double Dual);

/// <summary>
/// What a pricer sees. A column's reduced cost is <see cref="CostWeight"/> · cost − Σ dual · coefficient, and it improves if
/// that is below −<see cref="Tolerance"/>. The same test holds for maximization and at an infeasible node.
/// </summary>
public sealed class PricingContext
{
    private readonly Worker worker;
    private readonly double[]? trialDuals;
    private readonly List<ExtendedRow> extendedRows = [];

    /// <param name="worker">The worker whose LP was just solved.</param>
    /// <param name="costWeight">The weight of a column's cost.</param>
    /// <param name="tolerance">The least improvement that a pricer must find.</param>
    /// <param name="trialDuals">Duals to show in place of the LP's. No column is added then.</param>
    internal PricingContext(Worker worker, double costWeight, double tolerance, double[]? trialDuals = null)
    {
        this.worker = worker;
        this.trialDuals = trialDuals;
        CostWeight = costWeight;
        Tolerance = tolerance;
        var rows = worker.Relaxation.Rows;
        for (var i = 0; i < rows.Count; i++)
        {
            if (rows[i].Source.Extension is { } extension && DualAt(i) != 0)
            {
                extendedRows.Add(new ExtendedRow(extension, DualAt(i)));
            }
        }
    }

    /// <summary>1 when minimizing, −1 when maximizing, and 0 when the duals are a proof that the LP is infeasible.</summary>
    public double CostWeight { get; }

    /// <summary>How far below zero a reduced cost may lie without the pricer having to find it. The bound is charged for this.</summary>
    public double Tolerance { get; }

    /// <summary>The constraints, cuts and branching rows with an extension and a dual. A pricer must account for all of them.</summary>
    public IReadOnlyList<ExtendedRow> ExtendedRows => extendedRows;

    internal int Added { get; private set; }

    /// <summary>The keys of the columns that the pricer in hand has offered, where they are of interest.</summary>
    internal HashSet<object>? Offers { get; set; }

    /// <summary>The greatest improvement among the columns that the pricer in hand has offered and the LP holds already.</summary>
    internal double KnownImprovement { get; set; }

    internal double? Shortfall { get; set; }

    /// <summary>The dual of one of the model's constraints.</summary>
    public double Dual(Constraint constraint)
    {
        worker.Problem.Model.RequireOwn(constraint);
        return DualAt(constraint.Index);
    }

    /// <summary>The reduced cost of a column, with the extended rows.</summary>
    public double ReducedCost(Column column) => SumReducedCost(column).Value;

    /// <summary>Whether the LP holds the column with this key.</summary>
    public bool Contains(object key) => worker.Problem.Variables.Find(key)?.Index < worker.Relaxation.ColumnCount;

    /// <summary>Adds a column if it improves, and says whether it did.</summary>
    public bool Add(Column column)
    {
        Offers?.Add(column.Key);
        var reducedCost = SumReducedCost(column);
        if (trialDuals is not null || reducedCost.Value >= -Math.Min(Tolerance, Tolerances.LpRounding * reducedCost.Size))
        {
            return false;
        }

        if (Contains(column.Key))
        {
            KnownImprovement = Math.Max(KnownImprovement, -reducedCost.Value);
            return false;
        }

        worker.Problem.Variables.Add(column);
        Added++;
        return true;
    }

    /// <summary>
    /// Optional: promises that in any solution, this pricer's columns outside the LP have a total reduced cost of at least
    /// minus this amount. The node then has a bound before pricing converges.
    /// </summary>
    public void LimitImprovement(double amount) => Shortfall = double.IsNaN(amount) ? double.PositiveInfinity : Math.Max(0, amount);

    /// <summary>Counts work, in units of about a microsecond, toward the budgets that heuristics earn.</summary>
    public void Spend(long work) => worker.Work += work;

    private double DualAt(int row) => trialDuals?[row] ?? worker.Relaxation.Rows[row].Dual;

    private WideSum SumReducedCost(Column column)
    {
        // A column that does not improve is checked too: its mistake may be the very reason.
        worker.Problem.Variables.Validate(column);
        var cost = new WideSum(CostWeight * column.Cost);
        foreach (var entry in column.Entries)
        {
            cost.AddProduct(-Dual(entry.Constraint), entry.Coefficient);
        }

        foreach (var row in extendedRows)
        {
            cost.AddProduct(-row.Dual, row.Extension.Coefficient(column));
        }

        return cost;
    }
}
