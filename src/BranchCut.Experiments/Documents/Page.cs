namespace BranchCut.Experiments.Documents;

/// <summary>A document in no format yet. All its text is plain: each writer escapes it for its own format.</summary>
internal sealed record Page(string Title, IReadOnlyList<Block> Blocks)
{
    /// <summary>A line under the title.</summary>
    public string? Subtitle { get; init; }
}

/// <summary>A part of a page.</summary>
internal abstract record Block;

/// <summary>The start of a section.</summary>
internal sealed record Heading(string Text) : Block;

/// <summary>Running text. One with a tone is set apart.</summary>
internal sealed record Paragraph(string Text, Tone Tone = Tone.Plain) : Block;

/// <summary>What a text means to the reader. Its words say so too, since color alone does not survive print.</summary>
internal enum Tone
{
    Plain,
    Good,
    Bad,
    Muted,
}
