namespace BranchCut.Optical;

/// <summary>A problem as a model with its plug-ins, and the way back from a solution to a design.</summary>
internal interface IFormulation<out TDesign>
{
    Solver Solver { get; }

    TDesign Decode(Solution solution);
}
