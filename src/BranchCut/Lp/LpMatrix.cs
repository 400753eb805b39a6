using System.Runtime.InteropServices;

namespace BranchCut;

/// <summary>Keeps the LP solver's rows, columns and bounds equal to the node's, changing them in batches.</summary>
internal sealed class LpMatrix
{
    private readonly ILpSolver solver;
    private readonly Problem problem;
    private readonly Domain domain;
    private readonly List<int> changed = [];
    private readonly List<double> changedLower = [];
    private readonly List<double> changedUpper = [];
    private double[] loadedLower = [];
    private double[] loadedUpper = [];

    public LpMatrix(ILpSolver solver, Problem problem, Domain domain)
    {
        this.solver = solver;
        this.problem = problem;
        this.domain = domain;
        AddColumns(problem.Variables.ModelCount);
        var rows = new List<LpRow>(problem.Constraints.Count);
        foreach (var constraint in problem.Constraints)
        {
            rows.Add(new LpRow(constraint.Row, RowRole.Model, constraint.IsOpen));
        }

        Add(rows);
    }

    /// <summary>The model's constraints, by index, then cuts and branching rows.</summary>
    public List<LpRow> Rows { get; } = [];

    public int ColumnCount { get; private set; }

    public long Entries { get; private set; }

    public void Add(IReadOnlyList<LpRow> rows)
    {
        var batch = new SparseBatch();
        foreach (var row in rows)
        {
            row.CatchUp(problem.Variables, ColumnCount);

            // HiGHS chooses its scaling once, so a later row must arrive well scaled.
            row.Scale = row.Role == RowRole.Model || row.Largest == 0 ? 1 : Math.ScaleB(1, -Math.ILogB(row.Largest));
            row.IsLoaded = true;
            row.Age = 0;
            row.Dual = 0;
            batch.Begin(row.Source.Lower * row.Scale, row.Source.Upper * row.Scale);
            for (var k = 0; k < row.Indices.Length; k++)
            {
                batch.Add(row.Indices[k], row.Coefficients[k] * row.Scale);
            }

            Rows.Add(row);
        }

        Entries += batch.Indices.Count;
        if (batch.Count > 0)
        {
            solver.AddRows(batch);
        }
    }

    /// <summary>Removes the rows beyond the model's that the test picks, given each row and its position.</summary>
    public void Remove(Func<LpRow, int, bool> shouldRemove)
    {
        changed.Clear();
        var kept = problem.Constraints.Count;
        for (var i = kept; i < Rows.Count; i++)
        {
            var row = Rows[i];
            if (shouldRemove(row, i))
            {
                changed.Add(i);
                row.IsLoaded = false;
                row.Age = 0;
                Entries -= row.Indices.Length;
            }
            else
            {
                Rows[kept++] = row;
            }
        }

        if (changed.Count > 0)
        {
            Rows.RemoveRange(kept, changed.Count);
            solver.DeleteRows(CollectionsMarshal.AsSpan(changed));
        }
    }

    /// <summary>Loads the columns that any worker has priced, and the bounds that differ from the domain's.</summary>
    public void Synchronize()
    {
        AddColumns(problem.Variables.Count);
        changed.Clear();
        changedLower.Clear();
        changedUpper.Clear();
        var lower = domain.Lower;
        var upper = domain.Upper;
        for (var j = 0; j < ColumnCount; j++)
        {
            if (lower[j] != loadedLower[j] || upper[j] != loadedUpper[j])
            {
                changed.Add(j);
                changedLower.Add(loadedLower[j] = lower[j]);
                changedUpper.Add(loadedUpper[j] = upper[j]);
            }
        }

        if (changed.Count > 0)
        {
            solver.SetBounds(
                CollectionsMarshal.AsSpan(changed), CollectionsMarshal.AsSpan(changedLower), CollectionsMarshal.AsSpan(changedUpper));
        }
    }

    private void AddColumns(int count)
    {
        var first = ColumnCount;
        if (count == first)
        {
            return;
        }

        domain.Grow(count);
        Array.Resize(ref loadedLower, count);
        Array.Resize(ref loadedUpper, count);
        var entries = TransposeNewEntries(first, count);
        var batch = new SparseBatch();
        for (var j = first; j < count; j++)
        {
            batch.Begin(loadedLower[j] = domain.Lower[j], loadedUpper[j] = domain.Upper[j], domain.Costs[j] / problem.CostUnit);
            foreach (var entry in entries[j - first] ?? [])
            {
                batch.Add(entry.Row, entry.Value);
            }
        }

        solver.AddColumns(batch);
        Entries += batch.Indices.Count;
        ColumnCount = count;
    }

    private List<Entry>?[] TransposeNewEntries(int first, int count)
    {
        for (var j = Math.Max(first, problem.Variables.ModelCount); j < count; j++)
        {
            foreach (var entry in problem.Variables[j].Column!.Entries)
            {
                Rows[entry.Constraint.Index].Append(j, entry.Coefficient);
            }
        }

        var entries = new List<Entry>?[count - first];
        for (var i = 0; i < Rows.Count; i++)
        {
            var row = Rows[i];
            row.CatchUp(problem.Variables, count);
            for (var k = row.Indices.Length - 1; k >= 0 && row.Indices[k] >= first; k--)
            {
                (entries[row.Indices[k] - first] ??= []).Add(new Entry(i, row.Coefficients[k] * row.Scale));
            }
        }

        return entries;
    }

    private sealed record Entry(int Row, double Value);
}
