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
    private readonly List<ExtendedRow> extendedRows = [];

    internal PricingContext(Worker worker, bool isInfeasible)
    {
        this.worker = worker;
        CostWeight = isInfeasible ? 0 : worker.Problem.Sense;
        Tolerance = 1e-9 * (isInfeasible ? 1 : worker.Problem.CostUnit);
        foreach (var row in worker.Relaxation.Rows)
        {
            if (row.Source.Extension is { } extension && row.Dual != 0)
            {
                extendedRows.Add(new ExtendedRow(extension, row.Dual));
            }
        }
    }

    /// <summary>1 when minimizing, −1 when maximizing, and 0 when the duals are a proof that the LP is infeasible.</summary>
    public double CostWeight { get; }

    /// <summary>How far below zero a reduced cost must lie to count.</summary>
    public double Tolerance { get; }

    /// <summary>The constraints, cuts and branching rows with an extension and a dual. A pricer must account for all of them.</summary>
    public IReadOnlyList<ExtendedRow> ExtendedRows => extendedRows;

    internal int Added { get; private set; }

    /// <summary>
    /// Whether an improving column was offered that the LP holds already, so that a better unknown one may hide behind it.
    /// </summary>
    internal bool OfferedKnownColumn { get; private set; }

    internal double? Shortfall { get; set; }

    /// <summary>The dual of one of the model's constraints.</summary>
    public double Dual(Constraint constraint)
    {
        worker.Problem.Model.RequireOwn(constraint);
        return worker.Relaxation.Rows[constraint.Index].Dual;
    }

    /// <summary>The reduced cost of a column, with the extended rows.</summary>
    public double ReducedCost(Column column)
    {
        var cost = CostWeight * column.Cost;
        foreach (var entry in column.Entries)
        {
            cost -= Dual(entry.Constraint) * entry.Coefficient;
        }

        foreach (var row in extendedRows)
        {
            cost -= row.Dual * row.Extension.Coefficient(column);
        }

        return cost;
    }

    /// <summary>Whether the LP holds the column with this key.</summary>
    public bool Contains(object key) => worker.Problem.Variables.Find(key)?.Index < worker.Relaxation.ColumnCount;

    /// <summary>Adds a column if it improves, and says whether it did.</summary>
    public bool Add(Column column)
    {
        var reducedCost = ReducedCost(column);
        if (reducedCost >= -Tolerance)
        {
            return false;
        }

        if (Contains(column.Key))
        {
            // Within the LP solver's own tolerance, a known column only says that pricing has converged.
            OfferedKnownColumn |= reducedCost < -1000 * Tolerance;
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
}
