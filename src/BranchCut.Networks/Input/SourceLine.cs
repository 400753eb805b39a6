namespace BranchCut.Networks;

/// <summary>A place in an input file.</summary>
/// <param name="File">The file as the user named it.</param>
/// <param name="Line">The line, counted from 1.</param>
public sealed record SourceLine(string File, int Line)
{
    /// <summary>The place as <c>file:line</c>.</summary>
    public override string ToString() => $"{File}:{Line}";
}
