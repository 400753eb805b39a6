namespace BranchCut;

/// <summary>
/// Splits a node that has no LP, at a relaxator's point: a choice by the <see cref="SpreadRule"/>, or an integer at its fraction.
/// It takes the split with the largest product of the two sides' expected gains.
/// </summary>
internal sealed class SpreadBranching(Problem problem, Domain domain)
{
    private readonly GainRates<int> rates = new(problem.CostUnit);
    private double[] weights = [];
    private int[]? plainIntegers;

    /// <summary>The two children, or null if nothing is left to split.</summary>
    public Branch[]? Split(ReadOnlySpan<double> point)
    {
        Option? best = null;
        foreach (var choice in problem.Choices)
        {
            best = Better(best, OnChoice(choice, point));
        }

        foreach (var index in plainIntegers ??= ListPlainIntegers())
        {
            best = Better(best, OnInteger(index, point[index]));
        }

        if (best is not { } chosen)
        {
            return null;
        }

        var down = new Branch(Changes(chosen, up: false), [], new BranchOrigin(chosen.Key.Index, IsUp: false, chosen.Down));
        var up = new Branch(Changes(chosen, up: true), [], new BranchOrigin(chosen.Key.Index, IsUp: true, chosen.Up));
        return chosen.Down <= chosen.Up ? [down, up] : [up, down];
    }

    public void Record(BranchOrigin origin, double gain)
    {
        if (double.IsFinite(gain))
        {
            rates.Record(origin.Index, origin.IsUp, gain, origin.Distance);
        }
    }

    public SavedRate[] Save() => [.. rates.Entries.Select(rate => new SavedRate(rate.Place, rate.IsUp, rate.Sum, rate.Count))];

    public void Restore(SavedRate[] saved)
    {
        foreach (var (index, isUp, sum, count) in saved)
        {
            rates.Restore(new(index, isUp, sum, count));
        }
    }

    private static Option? Better(Option? best, Option? other)
    {
        if (best is not { } first || other is not { } second)
        {
            return best ?? other;
        }

        var isBetter = second.Key.Priority == first.Key.Priority ? second.Score > first.Score : second.Key.Priority > first.Key.Priority;
        return isBetter ? second : first;
    }

    private Option? OnChoice(Variable[] options, ReadOnlySpan<double> point)
    {
        var first = Array.FindIndex(options, IsAllowed);
        var last = Array.FindLastIndex(options, IsAllowed);
        if (first == last)
        {
            return null;
        }

        Array.Resize(ref weights, Math.Max(weights.Length, options.Length));
        for (var k = first; k <= last; k++)
        {
            weights[k] = WeightOf(options[k], point);
        }

        Option? best = null;
        foreach (var (lastBelow, down, up) in SpreadRule.NearMean(weights, first, last))
        {
            var key = options[lastBelow];
            best = Better(best, new Option(key, options, lastBelow, down, up, Score(key, down, up)));
        }

        return best;
    }

    private Option? OnInteger(int index, double value)
    {
        if (value <= domain.Lower[index] || value >= domain.Upper[index] || !Tolerances.IsFractional(value))
        {
            return null;
        }

        var variable = problem.Variables[index];
        var fraction = value - Math.Floor(value);
        return new Option(variable, null, Math.Floor(value), fraction, 1 - fraction, Score(variable, fraction, 1 - fraction));
    }

    private BoundChange[] Changes(Option split, bool up)
    {
        if (split.Choice is { } options)
        {
            var dropped = options.Where((option, k) => IsAllowed(option) && (k <= split.LastBelow) == up);
            return [.. dropped.Select(option => new BoundChange(option.Index, 0, 0))];
        }

        var index = split.Key.Index;
        return [up ? new(index, split.LastBelow + 1, double.PositiveInfinity) : new(index, double.NegativeInfinity, split.LastBelow)];
    }

    private bool IsAllowed(Variable option) => domain.Upper[option.Index] > 0;

    private double WeightOf(Variable option, ReadOnlySpan<double> point) =>
        IsAllowed(option) ? Math.Max(0, point[option.Index]) + SpreadRule.LeastWeight : 0;

    private double Score(Variable key, double down, double up) =>
        rates.Of(key.Index, isUp: false) * down * rates.Of(key.Index, isUp: true) * up;

    private int[] ListPlainIntegers()
    {
        var options = problem.Choices.SelectMany(choice => choice).Select(option => option.Index);
        return [.. Enumerable.Range(0, problem.Variables.ModelCount).Where(index => domain.IsInteger[index]).Except(options)];
    }

    /// <summary>One way to split, and how far the point must move on each side.</summary>
    /// <param name="Key">The variable, or the last option of the lower side.</param>
    /// <param name="Choice">The choice, if it is one.</param>
    /// <param name="LastBelow">The last value or position of the lower side.</param>
    /// <param name="Down">The distance on the lower side.</param>
    /// <param name="Up">The distance on the upper side.</param>
    /// <param name="Score">The product of the expected gains.</param>
    private readonly record struct Option(Variable Key, Variable[]? Choice, double LastBelow, double Down, double Up, double Score);
}
