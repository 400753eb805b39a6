namespace BranchCut;

/// <summary>
/// A fractional variable. For an option of <see cref="Model.AddChoice"/>, it stands for the sum of that option and the later ones.
/// </summary>
public sealed class Candidate
{
    private readonly Variable[]? choice;
    private readonly int position;

    private Candidate(Variable variable, double value, Variable[]? choice = null, int position = 0)
    {
        Variable = variable;
        Value = value;
        this.choice = choice;
        this.position = position;
    }

    /// <summary>The variable.</summary>
    public Variable Variable { get; }

    /// <summary>The fractional value.</summary>
    public double Value { get; }

    /// <summary>The value less its floor.</summary>
    public double Fraction => Value - Math.Floor(Value);

    /// <summary>The child in which the value is rounded up, or down.</summary>
    public Branch Child(bool up) => new(Changes(up), [], Origin(up));

    /// <summary>Both children.</summary>
    public IReadOnlyList<Branch> Children(bool upFirst) => [Child(upFirst), Child(!upFirst)];

    /// <summary>The value that it stands for in a solution.</summary>
    public double ValueIn(Solution solution) => choice is null ? solution[Variable] : choice.Skip(position).Sum(option => solution[option]);

    internal BranchOrigin Origin(bool up) => new(Variable.Index, up, up ? 1 - Fraction : Fraction);

    internal BoundChange[] Changes(bool up)
    {
        if (choice is not null)
        {
            return Array.ConvertAll(up ? choice[..position] : choice[position..], option => new BoundChange(option.Index, 0, 0));
        }

        var floor = Math.Floor(Value);
        return [up ? new(Variable.Index, floor + 1, double.PositiveInfinity) : new(Variable.Index, double.NegativeInfinity, floor)];
    }

    /// <summary>The candidates of the highest priority at a point.</summary>
    internal static List<Candidate> Find(Problem problem, Domain domain, ReadOnlySpan<double> values)
    {
        var found = new List<Candidate>();
        HashSet<int>? covered = null;
        foreach (var choice in problem.Choices)
        {
            var rest = 0.0;
            var isSplit = false;
            for (var k = choice.Length - 1; k > 0; k--)
            {
                var value = values[choice[k].Index];
                rest += value;
                if (value > Tolerances.Integrality && rest > Tolerances.Integrality && rest < 1 - (10 * Tolerances.Integrality))
                {
                    Keep(found, new Candidate(choice[k], rest, choice, k));
                    isSplit = true;
                }
            }

            for (var k = 0; isSplit && k < choice.Length; k++)
            {
                if (values[choice[k].Index] > Tolerances.Integrality)
                {
                    (covered ??= []).Add(choice[k].Index);
                }
            }
        }

        for (var j = 0; j < values.Length; j++)
        {
            var value = values[j];
            var isInside = value > domain.Lower[j] && value < domain.Upper[j];
            if (isInside && domain.IsInteger[j] && Tolerances.IsFractional(value) && covered?.Contains(j) != true)
            {
                Keep(found, new Candidate(problem.Variables[j], value));
            }
        }

        return found;
    }

    private static void Keep(List<Candidate> found, Candidate candidate)
    {
        if (found.Count > 0 && candidate.Variable.Priority > found[0].Variable.Priority)
        {
            found.Clear();
        }

        if (found.Count == 0 || candidate.Variable.Priority == found[0].Variable.Priority)
        {
            found.Add(candidate);
        }
    }
}
