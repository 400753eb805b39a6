namespace BranchCut.Optical;

/// <summary>A problem as a model with its plug-ins.</summary>
internal interface IFormulation
{
    Solver Solver { get; }
}
