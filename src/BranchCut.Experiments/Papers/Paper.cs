using BranchCut.Experiments.Documents;

namespace BranchCut.Experiments.Papers;

/// <summary>A paper, and what can be rebuilt of it.</summary>
/// <param name="Name">The name of its problem.</param>
/// <param name="Authors">Who wrote it.</param>
/// <param name="Title">Its title.</param>
/// <param name="Exhibits">Its tables and figures, in the order in which their runs are made.</param>
internal sealed record Paper(string Name, string Authors, string Title, IReadOnlyList<Exhibit> Exhibits)
{
    /// <summary>The names under which users can give the paper's own files.</summary>
    public IReadOnlyList<string> Inputs { get; init; } = [];

    /// <summary>What it shows that cannot be rebuilt, and why.</summary>
    public string? LeftOut { get; init; }
}

/// <summary>A table or figure.</summary>
/// <param name="Name">What <c>--only</c> calls it, such as "table-1".</param>
/// <param name="LayOut">
/// Asks a study for runs, and turns them into blocks and <see cref="Claim"/>s. It is called before the runs are made, to plan them,
/// and again afterwards. So which runs it asks for must not depend on their results.
/// </param>
internal sealed record Exhibit(string Name, Func<Study, IEnumerable<Block>> LayOut)
{
    /// <summary>The name as a heading.</summary>
    public string Title => char.ToUpperInvariant(Name[0]) + Name[1..].Replace('-', ' ');
}
