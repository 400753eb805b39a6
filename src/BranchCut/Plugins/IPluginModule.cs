namespace BranchCut;

/// <summary>
/// A library's plug-ins. <c>branchcut --plugin their.dll</c> makes one of each public class that implements this and has a
/// constructor without arguments.
/// </summary>
public interface IPluginModule
{
    /// <summary>Adds plug-ins to a solver before its search. <see cref="Model.Meaning"/> says what is being solved.</summary>
    void AddTo(Solver solver);
}
