namespace BranchCut.Optical;

/// <summary>
/// For a demand from o to d and a cut between them: Σ over the cut's links of min(w(o) + w(d), fibers) ≥ 1, with each minimum taken
/// at the point. A maximum flow finds the cut.
/// </summary>
internal sealed class DemandCutRows(HoseCutFormulation formulation) : MissingRows
{
    // Filling a cut and looking again finds further ones, which saves rounds.
    private const int NestedCuts = 3;

    private readonly LinkFlow flow = new(formulation.Network);
    private readonly double[] capacities = new double[formulation.Duals.Length];

    protected override List<Row> Violated(IReadOnlyList<Variable> variables, ReadOnlySpan<double> values)
    {
        var before = flow.Steps;
        var rows = new List<Row>();
        foreach (var pair in formulation.Pairs)
        {
            formulation.ReadCapacities(pair, values, capacities);
            for (var nested = 0; nested < NestedCuts && flow.Send(pair.Source, pair.Target, capacities, wanted: 1) < 1 - 1e-9; nested++)
            {
                var nearSource = flow.MinimumCut(pair.Source, pair.Target, nearTarget: false);
                var nearTarget = flow.MinimumCut(pair.Source, pair.Target, nearTarget: true);
                foreach (var cut in nearSource.SequenceEqual(nearTarget) ? [nearSource] : new[] { nearSource, nearTarget })
                {
                    rows.Add(RowOf(pair, cut, values));
                    cut.ForEach(link => capacities[link] = 1);
                }
            }
        }

        Work += rows.Count + ((flow.Steps - before + (formulation.Pairs.Count * capacities.Length)) / 200);
        return rows;
    }

    // The row is scaled up, since a shortfall within the usual tolerance would overload a link by more than a design may.
    private Row RowOf(Commodity pair, List<int> cut, ReadOnlySpan<double> values)
    {
        const double scale = 1024;
        var terms = new List<Term>();
        foreach (var link in cut)
        {
            var atSource = formulation.Duals[link][pair.Source];
            var atTarget = formulation.Duals[link][pair.Target];
            var fibers = formulation.Fibers[link];
            var isFiberLess = values[fibers.Index] < values[atSource.Index] + values[atTarget.Index] - 1e-9;
            terms.AddRange(isFiberLess ? [new Term(fibers, scale)] : [new Term(atSource, scale), new Term(atTarget, scale)]);
        }

        return new Row(terms, scale, double.PositiveInfinity);
    }
}
