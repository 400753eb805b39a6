namespace BranchCut.Experiments.Campaigns;

/// <summary>Another solver: a command that takes an MPS file.</summary>
/// <param name="Command">The program and its arguments, in which <see cref="Model"/> stands for the file.</param>
internal sealed record OutsideSolver(IReadOnlyList<string> Command)
{
    public const string Model = "{model}";

    /// <summary>Stands for the file that the solver writes its design to.</summary>
    public const string Solution = "{solution}";

    /// <summary>Regular expressions that read its log, by what they find. With none, it prints its answer as JSON.</summary>
    public IReadOnlyDictionary<string, string> Patterns { get; init; } = new Dictionary<string, string>();

    /// <summary>Files that its answer depends on, besides those that the command names.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];
}
