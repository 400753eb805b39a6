namespace BranchCut;

/// <summary>
/// An immutable sum of weighted variables and a constant. Comparing two with <c>&lt;=</c>, <c>&gt;=</c> or <c>==</c>
/// gives a <see cref="Row"/>; use <c>is null</c> and <see cref="object.Equals(object)"/> for the usual questions.
/// </summary>
public class LinearExpression
{
    // An expression is weight * left + right + constant: a tree that is flattened when used, so that += in a loop stays linear.
    private readonly LinearExpression? left;
    private readonly LinearExpression? right;
    private readonly double weight;
    private readonly double constant;

    private protected LinearExpression()
    {
    }

    private LinearExpression(double weight, LinearExpression? left, LinearExpression? right, double constant)
    {
        this.weight = weight;
        this.left = left;
        this.right = right;
        this.constant = constant;
    }

    /// <summary>The empty sum.</summary>
    public static LinearExpression Zero { get; } = new();

    /// <summary>A constant.</summary>
    public static implicit operator LinearExpression(double value) => new(0, null, null, value);

    /// <summary>The sum.</summary>
    public static LinearExpression operator +(LinearExpression a, LinearExpression b) => new(1, a, b, 0);

    /// <summary>The difference.</summary>
    public static LinearExpression operator -(LinearExpression a, LinearExpression b) => new(-1, b, a, 0);

    /// <summary>The negation.</summary>
    public static LinearExpression operator -(LinearExpression a) => -1 * a;

    /// <summary>A multiple.</summary>
    public static LinearExpression operator *(double factor, LinearExpression a) => new(factor, a, null, 0);

    /// <summary>A multiple.</summary>
    public static LinearExpression operator *(LinearExpression a, double factor) => factor * a;

    /// <summary>A fraction.</summary>
    public static LinearExpression operator /(LinearExpression a, double divisor) => 1 / divisor * a;

    /// <summary>The row a ≤ b.</summary>
    public static Row operator <=(LinearExpression a, LinearExpression b) => Compare(a, b, double.NegativeInfinity, 0);

    /// <summary>The row a ≥ b.</summary>
    public static Row operator >=(LinearExpression a, LinearExpression b) => Compare(a, b, 0, double.PositiveInfinity);

    /// <summary>The row a = b.</summary>
    public static Row operator ==(LinearExpression a, LinearExpression b) => Compare(a, b, 0, 0);

    /// <summary>Not linear: C# asks for it beside <c>==</c>.</summary>
    [Obsolete("a != b is no linear constraint. To test for null, write 'is not null'.", error: true)]
    public static Row operator !=(LinearExpression a, LinearExpression b) => throw new NotSupportedException();

    /// <summary>The row lower ≤ this ≤ upper.</summary>
    public Row Between(double lower, double upper)
    {
        var terms = Flatten(out var offset);
        return new Row(terms, double.IsInfinity(lower) ? lower : lower - offset, double.IsInfinity(upper) ? upper : upper - offset);
    }

    /// <summary>Whether the two are the same object.</summary>
    public override bool Equals(object? obj) => ReferenceEquals(this, obj);

    /// <inheritdoc/>
    public override int GetHashCode() => System.Runtime.CompilerServices.RuntimeHelpers.GetHashCode(this);

    /// <summary>The value at a point of this model. Variables beyond the point's end are zero.</summary>
    internal double Evaluate(Model model, ReadOnlySpan<double> values)
    {
        var terms = Flatten(out var sum);
        foreach (var term in terms)
        {
            var index = term.Variable.IndexIn(model);
            sum += index < values.Length ? term.Coefficient * values[index] : 0;
        }

        return sum;
    }

    /// <summary>The terms, unsorted and with repeats.</summary>
    internal List<Term> Flatten(out double offset)
    {
        var terms = new List<Term>();
        var pending = new Stack<Pending>();
        pending.Push(new Pending(this, 1));
        offset = 0;
        while (pending.TryPop(out var next))
        {
            var expression = next.Expression;
            if (expression is Variable variable)
            {
                terms.Add(new Term(variable, next.Factor));
                continue;
            }

            offset += next.Factor * expression.constant;
            if (expression.right is not null)
            {
                pending.Push(new Pending(expression.right, next.Factor));
            }

            if (expression.left is not null)
            {
                pending.Push(new Pending(expression.left, next.Factor * expression.weight));
            }
        }

        return terms;
    }

    private static Row Compare(LinearExpression a, LinearExpression b, double lower, double upper) => (a - b).Between(lower, upper);

    private sealed record Pending(LinearExpression Expression, double Factor);
}
