namespace BranchCut;

/// <summary>Σ for linear expressions.</summary>
public static class Sums
{
    /// <summary>The sum of the expressions.</summary>
    public static LinearExpression Sum(this IEnumerable<LinearExpression> expressions) => expressions.Sum(expression => expression);

    /// <summary>The sum of one expression for each item.</summary>
    public static LinearExpression Sum<T, TExpression>(this IEnumerable<T> items, Func<T, TExpression> term)
        where TExpression : LinearExpression
    {
        var sum = LinearExpression.Zero;
        foreach (var item in items)
        {
            sum += term(item);
        }

        return sum;
    }
}
