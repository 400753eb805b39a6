namespace BranchCut;

/// <summary>A row that belongs to a <see cref="Model"/>.</summary>
public sealed class Constraint
{
    internal Constraint(int index, string name, Row row, bool isOpen)
    {
        Index = index;
        Name = name;
        Row = row;
        IsOpen = isOpen;
    }

    /// <summary>Its place among the model's constraints.</summary>
    public int Index { get; }

    /// <summary>Its name in files and messages.</summary>
    public string Name { get; }

    /// <summary>Its terms and sides.</summary>
    public Row Row { get; }

    /// <summary>Whether priced columns may enter it. No reduction or general cut is derived from such a constraint.</summary>
    public bool IsOpen { get; }
}
