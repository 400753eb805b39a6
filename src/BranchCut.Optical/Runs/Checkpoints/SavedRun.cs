using System.Text.Json;

namespace BranchCut.Optical;

/// <summary>What a run's checkpoint file holds. A resumed run goes through its stages again, and each finds its search here.</summary>
internal sealed record SavedRun
{
    /// <summary>The problem, field by field. It is empty if the run was stopped before it had a model, and then so is all else.</summary>
    public required IReadOnlyDictionary<string, string> Subject { get; init; }

    /// <summary>The fingerprint of the run's first model, with all that plug-ins have added.</summary>
    public string? FirstModel { get; init; }

    /// <summary>The books as the last search found them. Stages build models from the books, so these give that search's again.</summary>
    public Books Staged { get; init; } = Books.Empty;

    /// <summary>The best design and bound of all.</summary>
    public Books Best { get; init; } = Books.Empty;

    /// <summary>What the stages have decided, in their own words.</summary>
    public string? Stage { get; init; }

    /// <summary>One for each model, the latest last.</summary>
    public IReadOnlyList<Checkpoint> Searches { get; init; } = [];

    /// <summary>Whether the run has stopped because its last search has enough open nodes to be split.</summary>
    public bool AwaitsSplit { get; init; }

    public Spending Spent { get; init; } = Spending.None;

    /// <exception cref="SolverInputException">The file is no intact checkpoint of a run.</exception>
    public static SavedRun Load(string path) => CheckpointFile.Load<SavedRun>(path);

    /// <summary>The same run with each part of its last search.</summary>
    public IEnumerable<SavedRun> Split(int parts) =>
        Searches[^1].Split(parts).Select(part => WithLastSearch(part) with { Spent = Spending.None });

    /// <summary>The run that was split, with what its parts have found and proved since.</summary>
    public SavedRun Merge(IReadOnlyList<SavedRun> parts) =>
        WithLastSearch(Checkpoint.Merge(parts.SelectMany(part => part.Searches).Where(search => search.IsPart))) with
        {
            Best = parts.Aggregate(Best, (best, part) => best.With(part.Best)),
            Spent = parts.Aggregate(Spent, (spent, part) => spent + part.Spent),
        };

    private SavedRun WithLastSearch(Checkpoint search) => this with { Searches = [.. Searches.SkipLast(1), search], AwaitsSplit = false };
}

/// <summary>A run's best design, its value, and its bound.</summary>
internal sealed record Books(JsonElement? Design, double? Objective, double? Bound)
{
    public static Books Empty { get; } = new(null, null, null);

    /// <summary>The better design and the better bound.</summary>
    public Books With(Books other)
    {
        double?[] bounds = [Bound, other.Bound];
        return (Objective is null || other.Objective < Objective ? other : this) with { Bound = bounds.Max() };
    }
}

/// <summary>The effort of some runs together.</summary>
internal sealed record Spending(int Runs, double Seconds, long Nodes, long Work)
{
    public static Spending None { get; } = new(0, 0, 0, 0);

    public static Spending operator +(Spending a, Spending b) =>
        new(a.Runs + b.Runs, a.Seconds + b.Seconds, a.Nodes + b.Nodes, a.Work + b.Work);
}
