using System.Text.Json.Serialization;

namespace BranchCut;

/// <summary>
/// A search at one moment: its open nodes, best solution, priced columns, cuts and pseudocosts. Get one from
/// <see cref="SolverOptions.OnCheckpoint"/>, and go on from it with <see cref="SolverOptions.Resume"/>. It never changes.
/// </summary>
public sealed class Checkpoint
{
    [JsonConstructor]
    internal Checkpoint(SavedSearch search) => Search = search;

    /// <summary>The <see cref="Solver.Fingerprint"/> of the solvers that can resume it.</summary>
    [JsonIgnore]
    public string Fingerprint => Search.Model;

    /// <summary>The nodes that are left to solve.</summary>
    [JsonIgnore]
    public int OpenNodes => Search.Open.Length;

    /// <summary>The nodes solved, by all the searches that led to it.</summary>
    [JsonIgnore]
    public long Nodes => Search.Nodes;

    /// <summary>The work units of those searches.</summary>
    [JsonIgnore]
    public long Work => Search.Work;

    /// <summary>Whether it comes from <see cref="Split"/>.</summary>
    [JsonIgnore]
    public bool IsPart => Search.Part is not null;

    [JsonInclude]
    internal SavedSearch Search { get; }

    /// <summary>A search that has not begun, but knows this solution. It carries the solution to <see cref="Solver.Offer"/>.</summary>
    public static Checkpoint Of(Solver solver, Solution solution) => new(SearchWriter.Write(solver, solution));

    /// <summary>The whole search again, from the latest checkpoint of each of its parts.</summary>
    /// <exception cref="SolverInputException">A part is missing, is there twice, or comes from another split.</exception>
    public static Checkpoint Merge(IEnumerable<Checkpoint> parts) => new(TreeParts.Merge([.. parts.Select(part => part.Search)]));

    /// <summary>
    /// Deals the open nodes out to at most so many parts, which can be searched apart. A part's bound counts the bound that the others
    /// had, so its result is true of the whole model. It stops as <see cref="StopReason.Finished"/> when its own nodes are done.
    /// </summary>
    /// <exception cref="SolverInputException">This is a part already.</exception>
    public IReadOnlyList<Checkpoint> Split(int parts)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(parts, 1);
        return TreeParts.Split(Search, parts).ConvertAll(part => new Checkpoint(part));
    }
}
