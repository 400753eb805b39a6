namespace BranchCut;

/// <summary>
/// How many constraints stand against moving each variable up, and down. Lazy rows are not counted, so this only guides.
/// </summary>
internal sealed class Locks
{
    private readonly int[] up;
    private readonly int[] down;

    public Locks(NodeContext context)
    {
        up = new int[context.Variables.Count];
        down = new int[up.Length];
        foreach (var constraint in context.Constraints)
        {
            var row = constraint.Row;
            for (var k = 0; k < row.Indices.Length; k++)
            {
                var isPositive = row.Coefficients[k] > 0;
                (isPositive ? up : down)[row.Indices[k]] += double.IsFinite(row.Upper) ? 1 : 0;
                (isPositive ? down : up)[row.Indices[k]] += double.IsFinite(row.Lower) ? 1 : 0;
            }
        }
    }

    /// <summary>True for up, false for down, and null if neither has fewer locks.</summary>
    public bool? SaferDirection(Variable variable) =>
        variable.Index >= up.Length || up[variable.Index] == down[variable.Index] ? null : up[variable.Index] < down[variable.Index];
}
