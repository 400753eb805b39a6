namespace BranchCut.Experiments.Documents;

/// <summary>A row of headline figures.</summary>
internal sealed record Facts(IReadOnlyList<Fact> Items) : Block;

/// <summary>A headline figure.</summary>
internal sealed record Fact(string Label, string Value, Tone Tone = Tone.Plain);
