namespace BranchCut;

/// <summary>The work units that one worker has used. A part that only has to count its work gets this, and not the worker.</summary>
internal sealed class WorkMeter
{
    public long Units { get; set; }
}
