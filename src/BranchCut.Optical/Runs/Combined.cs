namespace BranchCut.Optical;

/// <summary>Several separators under one name, such as the same family for two kinds of capacity.</summary>
internal sealed class Combined(params ISeparator[] separators) : ISeparator
{
    public void Separate(SeparationContext context) => Array.ForEach(separators, separator => separator.Separate(context));
}
