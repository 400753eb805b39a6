namespace BranchCut;

/// <summary>
/// A weighted sum of LP rows, as the identity Σ w_i (a_i · x) − Σ w_i s_i = 0, where s_i is row i's activity and lies between its
/// sides. It is summed here from the rows themselves, so it is true for any weights, however inexact the LP solver's are.
/// </summary>
internal sealed class RowCombination
{
    private SeparationContext? context;
    private RowFacts?[] facts = [];

    public SparseVector Terms { get; } = new();

    public List<WeightedRow> Rows { get; } = [];

    public bool IsLocal { get; private set; }

    /// <summary>Starts a round.</summary>
    public void Attach(SeparationContext round)
    {
        context = round;
        facts = new RowFacts?[round.RowCount];
    }

    public void Clear()
    {
        Terms.Reset(context!.Values.Length);
        Rows.Clear();
        IsLocal = false;
    }

    /// <summary>False if priced columns may enter the row, in which case nothing follows from the sum.</summary>
    public bool TryAdd(int position, double weight)
    {
        var row = context!.RowAt(position);
        if (row.IsOpen)
        {
            return false;
        }

        IsLocal |= row.IsLocal;
        Terms.Add(row.Row, weight);
        Rows.Add(new WeightedRow(FactsOf(position), weight));
        context.Spend(row.Row.Indices.Length / 200);
        return true;
    }

    public RowFacts FactsOf(int position)
    {
        if (facts[position] is { } known)
        {
            return known;
        }

        var row = context!.RowAt(position).Row;
        var variables = context.Variables;
        var isWhole = true;
        var size = 0.0;
        for (var k = 0; k < row.Indices.Length; k++)
        {
            var j = row.Indices[k];
            isWhole &= double.IsInteger(row.Coefficients[k]) && variables[j].IsInteger;
            size += Math.Abs(row.Coefficients[k]) * (Math.Abs(context.Values[j]) + (variables[j].IsInteger ? 1 : 0));
        }

        var lower = isWhole ? Math.Ceiling(row.Lower - 1e-6) : row.Lower;
        var upper = isWhole ? Math.Floor(row.Upper + 1e-6) : row.Upper;
        return facts[position] = new RowFacts(row, row.Activity(context.Values), lower, upper, isWhole, size);
    }
}

/// <summary>
/// A row's activity at the LP solution, its sides, whether the activity is whole in every solution, and the size of its terms
/// near that solution, which the rounding error of a combination follows.
/// </summary>
internal sealed record RowFacts(Row Row, double Activity, double Lower, double Upper, bool IsWhole, double Size)
{
    public double Slack => Math.Min(Activity - Lower, Upper - Activity);
}

internal readonly record struct WeightedRow(RowFacts Facts, double Weight);
