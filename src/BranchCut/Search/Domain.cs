namespace BranchCut;

/// <summary>Told of each deduction before it is made, with the bounds that it leaves.</summary>
internal delegate void DeductionHandler(BoundChange change, string reason);

/// <summary>One worker's bounds on the variables: those of the whole search, and the node's on a trail that can be undone.</summary>
internal sealed class Domain(Problem problem)
{
    private readonly List<BoundChange> trail = [];

    public double[] Lower { get; private set; } = [];

    public double[] Upper { get; private set; } = [];

    public double[] GlobalLower { get; private set; } = [];

    public double[] GlobalUpper { get; private set; } = [];

    public double[] Costs { get; private set; } = [];

    public bool[] IsInteger { get; private set; } = [];

    /// <summary>A point to which <see cref="Backtrack"/> can return.</summary>
    public int Mark => trail.Count;

    public DeductionHandler? OnDeduction { get; set; }

    public int ChangedAt(int mark) => trail[mark].Index;

    public void Grow(int count)
    {
        var first = Lower.Length;
        if (count <= first)
        {
            return;
        }

        Lower = Grown(Lower, count);
        Upper = Grown(Upper, count);
        GlobalLower = Grown(GlobalLower, count);
        GlobalUpper = Grown(GlobalUpper, count);
        Costs = Grown(Costs, count);
        IsInteger = Grown(IsInteger, count);
        for (var j = first; j < count; j++)
        {
            var variable = problem.Variables[j];
            IsInteger[j] = variable.IsInteger;
            Costs[j] = problem.Cost(j);
            var lower = double.IsFinite(variable.Lower) ? variable.Lower : Math.Min(0, variable.Upper) - problem.Box;
            var upper = double.IsFinite(variable.Upper) ? variable.Upper : Math.Max(0, variable.Lower) + problem.Box;
            var bounds = Rounded(new BoundChange(j, lower, upper));
            GlobalLower[j] = Lower[j] = bounds.Lower;
            GlobalUpper[j] = Upper[j] = bounds.Upper;
        }
    }

    /// <summary>Narrows a variable's bounds. False, with nothing changed, if that would leave it no value.</summary>
    public bool Tighten(BoundChange change)
    {
        var j = change.Index;
        if (j >= Lower.Length)
        {
            Grow(problem.Variables.Count);
        }

        change = Rounded(change);
        var lower = Math.Max(Lower[j], change.Lower);
        var upper = Math.Min(Upper[j], change.Upper);
        if (lower > upper)
        {
            return false;
        }

        if (lower != Lower[j] || upper != Upper[j])
        {
            trail.Add(new BoundChange(j, Lower[j], Upper[j]));
            Lower[j] = lower;
            Upper[j] = upper;
        }

        return true;
    }

    /// <summary>Narrows bounds for a reason that is meant to lose no better solution.</summary>
    public bool Deduce(BoundChange change, string reason)
    {
        OnDeduction?.Invoke(Rounded(change), reason);
        return Tighten(change);
    }

    /// <summary>Gives every variable its bounds of the whole search, in a way that <see cref="Backtrack"/> undoes.</summary>
    public void Widen()
    {
        for (var k = trail.Count - 1; k >= 0; k--)
        {
            var j = trail[k].Index;
            if (Lower[j] != GlobalLower[j] || Upper[j] != GlobalUpper[j])
            {
                trail.Add(new BoundChange(j, Lower[j], Upper[j]));
                Lower[j] = GlobalLower[j];
                Upper[j] = GlobalUpper[j];
            }
        }
    }

    public void Backtrack(int mark)
    {
        for (var k = trail.Count - 1; k >= mark; k--)
        {
            Lower[trail[k].Index] = trail[k].Lower;
            Upper[trail[k].Index] = trail[k].Upper;
        }

        trail.RemoveRange(mark, trail.Count - mark);
    }

    /// <summary>The present bounds of the variables that changed since the mark.</summary>
    public BoundChange[] ChangesSince(int mark)
    {
        var changes = new BoundChange[trail.Count - mark];
        for (var k = 0; k < changes.Length; k++)
        {
            var j = trail[mark + k].Index;
            changes[k] = new BoundChange(j, Lower[j], Upper[j]);
        }

        return changes;
    }

    /// <summary>Makes the present bounds those of the whole search.</summary>
    public void Commit()
    {
        foreach (var change in trail)
        {
            GlobalLower[change.Index] = Lower[change.Index];
            GlobalUpper[change.Index] = Upper[change.Index];
        }

        trail.Clear();
    }

    private static T[] Grown<T>(T[] array, int count)
    {
        Array.Resize(ref array, count);
        return array;
    }

    private BoundChange Rounded(BoundChange change) => IsInteger[change.Index]
        ? new(change.Index, Math.Ceiling(change.Lower - Tolerances.Integrality), Math.Floor(change.Upper + Tolerances.Integrality))
        : change;
}

/// <summary>Bounds for the variable with this index.</summary>
internal readonly record struct BoundChange(int Index, double Lower, double Upper);
