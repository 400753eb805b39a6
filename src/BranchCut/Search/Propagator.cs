namespace BranchCut;

/// <summary>
/// Tightens bounds from the least and greatest activity of each constraint. It argues from feasibility alone, so lazy rows
/// cannot make it wrong; it leaves out the constraints that priced columns may enter, whose activity has no limit.
/// </summary>
internal sealed class Propagator(Problem problem, Domain domain, WorkMeter meter)
{
    private const string Reason = "bound propagation";
    private readonly Queue<int> queue = new();
    private readonly bool[] isQueued = new bool[problem.Constraints.Count];

    /// <summary>
    /// Propagates every constraint. This is the only time that continuous variables gain bounds, and only where they had none.
    /// </summary>
    public bool PropagateAll()
    {
        foreach (var constraint in problem.Constraints)
        {
            if (!constraint.IsOpen)
            {
                Enqueue(constraint.Index);
            }
        }

        return Run(domain.Mark, boundsContinuous: true);
    }

    /// <summary>Propagates the changes since the mark. False if they leave no solution.</summary>
    public bool Propagate(int mark) => Run(mark, boundsContinuous: false);

    /// <summary>Propagates each of an LP's cuts once, and what follows in the model. False if that leaves no better solution.</summary>
    public bool PropagateCuts(List<LpRow> rows)
    {
        var mark = domain.Mark;
        var entries = 0L;
        for (var i = problem.Constraints.Count; i < rows.Count; i++)
        {
            var row = rows[i].Source;
            if (!rows[i].IsOpen && row.Indices is [.., var last] && last < problem.Variables.ModelCount)
            {
                entries += row.Indices.Length + 4;
                if (!PropagateRow(row, boundsContinuous: false))
                {
                    return false;
                }
            }
        }

        meter.Units += WorkUnits.OfScan(3 * entries);
        return Propagate(mark);
    }

    private bool Run(int mark, bool boundsContinuous)
    {
        var feasible = true;
        var entries = 0L;

        // Unbounded integers can push each other up for ever, one unit at a time.
        var visitsLeft = 1000 + (10L * isQueued.Length);
        while (true)
        {
            for (; mark < domain.Mark; mark++)
            {
                var j = domain.ChangedAt(mark);
                foreach (var i in j < problem.RowsOf.Length ? problem.RowsOf[j] : [])
                {
                    Enqueue(i);
                }
            }

            if (!queue.TryDequeue(out var index))
            {
                meter.Units += WorkUnits.OfScan(3 * entries);
                return feasible;
            }

            isQueued[index] = false;
            if (feasible && visitsLeft-- > 0)
            {
                var row = problem.Constraints[index].Row;
                entries += row.Indices.Length + 4;
                feasible = PropagateRow(row, boundsContinuous);
            }
        }
    }

    private void Enqueue(int row)
    {
        if (!isQueued[row])
        {
            isQueued[row] = true;
            queue.Enqueue(row);
        }
    }

    private bool PropagateRow(Row row, bool boundsContinuous) =>
        PropagateSide(row, 1, row.Upper, boundsContinuous) && PropagateSide(row, -1, -row.Lower, boundsContinuous);

    // The side is Σ sign · a_j x_j ≤ limit.
    private bool PropagateSide(Row row, double sign, double limit, bool boundsContinuous)
    {
        if (double.IsInfinity(limit))
        {
            return true;
        }

        var indices = row.Indices;
        var coefficients = row.Coefficients;
        var lower = domain.Lower;
        var upper = domain.Upper;
        var least = 0.0;
        var size = 0.0;
        var widest = 0.0;
        var unbounded = 0;
        for (var k = 0; k < indices.Length; k++)
        {
            var a = sign * coefficients[k];
            var term = a * (a > 0 ? lower[indices[k]] : upper[indices[k]]);
            var width = Math.Abs(a) * (upper[indices[k]] - lower[indices[k]]);
            widest = width > widest ? width : widest;
            if (double.IsInfinity(term))
            {
                unbounded++;
                continue;
            }

            least += term;
            size += Math.Abs(term);
        }

        var slack = limit - least + (Tolerances.Rounding * (indices.Length + 1) * size);
        if (unbounded == 0 && slack < -Tolerances.Feasibility)
        {
            return false;
        }

        return unbounded > 1 || (unbounded == 0 && widest <= slack) || TightenTerms(row, sign, slack, unbounded, boundsContinuous);
    }

    private bool TightenTerms(Row row, double sign, double slack, int unbounded, bool boundsContinuous)
    {
        for (var k = 0; k < row.Indices.Length; k++)
        {
            var j = row.Indices[k];
            var a = sign * row.Coefficients[k];
            var near = a > 0 ? domain.Lower[j] : domain.Upper[j];
            var far = a > 0 ? domain.Upper[j] : domain.Lower[j];
            if (near == far || double.IsInfinity(near) != (unbounded == 1))
            {
                continue;
            }

            var isInteger = domain.IsInteger[j];
            var room = unbounded == 1 ? slack : Math.Max(0, slack);
            var bound = (unbounded == 1 ? 0 : near) + ((room + (isInteger ? Tolerances.Feasibility : 0)) / a);
            var gains = isInteger ? (a > 0 ? bound < far : bound > far) : boundsContinuous && double.IsInfinity(far);
            if (!gains || Math.Abs(bound) > 1e9)
            {
                continue;
            }

            // A continuous bound is kept slack, so that it changes no LP's solution and serves the dual proofs only.
            var span = Math.Min(1, bound == near ? 1 / Math.Abs(a) : Math.Abs(bound - near));
            bound += isInteger ? 0 : Math.Sign(a) * (span + (0.1 * Math.Abs(bound)));
            var change = a > 0 ? new BoundChange(j, double.NegativeInfinity, bound) : new BoundChange(j, bound, double.PositiveInfinity);
            if (!domain.Deduce(change, Reason))
            {
                return false;
            }
        }

        return true;
    }
}
