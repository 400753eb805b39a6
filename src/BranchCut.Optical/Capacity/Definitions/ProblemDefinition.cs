namespace BranchCut.Optical;

/// <summary>
/// A problem of your own on the capacity core. <c>--plugin</c> finds each public class of this kind that has a constructor without
/// parameters, and gives it the tool's commands. Its methods must depend on their arguments alone, since <c>verify</c> calls them anew.
/// </summary>
/// <param name="name">The word after <c>solve</c>: small letters, digits and hyphens.</param>
/// <param name="title">What <c>--help</c> and reports call it.</param>
public abstract class ProblemDefinition(string name, string title)
{
    /// <summary>The word after <c>solve</c>.</summary>
    public string Name { get; } = name;

    /// <summary>What <c>--help</c> and reports call it.</summary>
    public string Title { get; } = title;

    /// <summary>What the objective counts, such as "dollars".</summary>
    public virtual string Unit => "";

    /// <summary>Its own options, beside those of every <c>solve</c>.</summary>
    public virtual IReadOnlyList<ProblemOption> Options => [];

    /// <summary>What the links can buy, and what they must carry.</summary>
    /// <exception cref="InputException">The input does not fit the problem.</exception>
    public abstract CapacityProblem Pose(ProblemInput input);

    /// <summary>Adds the problem's own rows and plug-ins. It is called for each model of a run, and must treat them all alike.</summary>
    /// <param name="input">What the problem was posed from.</param>
    /// <param name="solver">Its model has the posed problem's variables and rows.</param>
    /// <param name="meaning">The model's capacities, in <see cref="NetworkModel.CapacityByLink"/>.</param>
    public virtual void Configure(ProblemInput input, Solver solver, NetworkModel meaning)
    {
    }

    /// <summary>A sentence for each of its own rules that a design breaks. <see cref="CapacityVerifier"/> has accepted it.</summary>
    public virtual IEnumerable<string> FindFaults(ProblemInput input, CapacityProblem problem, CapacityDesign design) => [];
}
