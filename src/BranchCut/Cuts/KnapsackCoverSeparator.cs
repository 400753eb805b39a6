namespace BranchCut;

/// <summary>
/// Lifted covers (Balas, 1975). If the items C of a knapsack Σ a_j y_j ≤ b cannot all be packed, then
/// Σ over C of y_j + Σ over the others of h_j y_j ≤ |C| − 1, where item j weighs at least the h_j heaviest of C together.
/// </summary>
internal sealed class KnapsackCoverSeparator : ISeparator
{
    private readonly SeparationPace pace = new(rootRounds: 50);
    private readonly List<Item> items = [];

    public void Separate(SeparationContext context)
    {
        if (!pace.IsDue(context))
        {
            return;
        }

        var start = context.Work;
        var cuts = 0;
        foreach (var constraint in context.Constraints)
        {
            if (!constraint.IsOpen)
            {
                cuts += SeparateSide(context, constraint.Row, 1, constraint.Row.Upper) ? 1 : 0;
                cuts += SeparateSide(context, constraint.Row, -1, -constraint.Row.Lower) ? 1 : 0;
            }
        }

        pace.Record(context, start, cuts);
    }

    private bool SeparateSide(SeparationContext context, Row row, double sign, double limit)
    {
        if (double.IsInfinity(limit) || ReadKnapsack(context, row, sign, limit) is not { } capacity
            || FindCover(capacity) is not { } cover)
        {
            return false;
        }

        cover.Sort((a, b) => b.Weight.CompareTo(a.Weight));
        var terms = new List<Term>();
        var rightSide = cover.Count - 1.0;
        foreach (var item in items)
        {
            var coefficient = cover.Contains(item) ? 1 : Lifted(item, cover);
            terms.Add(new Term(item.Variable, item.IsComplemented ? -coefficient : coefficient));
            rightSide -= item.IsComplemented ? coefficient : 0;
        }

        return context.Add(new Row(terms, double.NegativeInfinity, rightSide));
    }

    private static int Lifted(Item item, List<Item> heaviestFirst)
    {
        var count = 0;
        for (var sum = 0.0; count < heaviestFirst.Count && sum + heaviestFirst[count].Weight <= item.Weight; count++)
        {
            sum += heaviestFirst[count].Weight;
        }

        return count;
    }

    /// <summary>Complements binaries to positive weights and sets the rest to their lightest; null if no cover can be violated.</summary>
    private double? ReadKnapsack(SeparationContext context, Row row, double sign, double capacity)
    {
        items.Clear();
        var variables = context.Variables;
        var hasFraction = false;
        var size = Math.Abs(capacity);
        for (var k = 0; k < row.Indices.Length; k++)
        {
            var j = row.Indices[k];
            var a = sign * row.Coefficients[k];
            var lightest = a * (a > 0 ? context.GlobalLower[j] : context.GlobalUpper[j]);
            capacity -= lightest;
            size += Math.Abs(lightest);
            if (variables[j].IsInteger && context.GlobalLower[j] == 0 && context.GlobalUpper[j] == 1)
            {
                items.Add(new Item(variables[j], Math.Abs(a), a > 0 ? context.Values[j] : 1 - context.Values[j], a < 0));
                hasFraction |= items[^1].Value is > 1e-6 and < 1 - 1e-6;
            }
        }

        context.Spend(1 + (row.Indices.Length / 30));

        // A cover must be too heavy by more than the tolerance that solutions get.
        return hasFraction && double.IsFinite(capacity) && capacity >= 0 ? capacity + 1e-5 + (1e-9 * size) : null;
    }

    private List<Item>? FindCover(double capacity)
    {
        var cover = new List<Item>();
        var weight = 0.0;
        foreach (var item in items.Where(item => item.Value > 1e-6).OrderBy(item => (1 - item.Value) / item.Weight))
        {
            if (weight <= capacity)
            {
                cover.Add(item);
                weight += item.Weight;
            }
        }

        if (weight <= capacity)
        {
            return null;
        }

        foreach (var item in cover.OrderBy(item => item.Value).ToList())
        {
            if (weight - item.Weight > capacity)
            {
                cover.Remove(item);
                weight -= item.Weight;
            }
        }

        return cover;
    }

    private sealed record Item(Variable Variable, double Weight, double Value, bool IsComplemented);
}
