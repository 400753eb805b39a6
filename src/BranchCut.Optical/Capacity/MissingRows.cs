namespace BranchCut.Optical;

/// <summary>
/// Rows of a formulation that are too many to list, and are added as points violate them: those of a node, of a dive, or of a
/// candidate for the incumbent.
/// </summary>
internal abstract class MissingRows : ISeparator, ILazyConstraint
{
    /// <summary>The work units used since they were last charged.</summary>
    protected long Work { get; set; }

    public void Separate(SeparationContext context) => ViolatedBy(context, context.Values).ForEach(row => context.Add(row));

    public IEnumerable<Row> Check(Solution candidate) => Violated(candidate.Variables, candidate.Values);

    public List<Row> ViolatedBy(NodeContext context, ReadOnlySpan<double> values)
    {
        var rows = Violated(context.Variables, values);
        context.Spend(Work);
        Work = 0;
        return rows;
    }

    /// <summary>Rows that may cut off the point. If it is whole and no solution, at least one does.</summary>
    protected abstract List<Row> Violated(IReadOnlyList<Variable> variables, ReadOnlySpan<double> values);
}
