using System.Collections;

namespace BranchCut.Networks;

/// <summary>What was assumed in reading one file. Each note begins with the file's name.</summary>
internal sealed class Notes(string file) : IEnumerable<string>
{
    private readonly List<string> _notes = [];

    public void Add(string note) => _notes.Add($"{file}: {note}");

    /// <summary>Notes what happened to some things, if there were any: "dropped 2 self-loops".</summary>
    public void Add(string before, int count, string noun, string after = "")
    {
        if (count > 0)
        {
            Add($"{before} {Wording.Count(count, noun)}{after}");
        }
    }

    /// <summary>The same, and names the first few.</summary>
    public void Add(string before, List<string> items, string noun, string after = "") =>
        Add(before, items.Count, noun, $"{after}: {Wording.Some(items)}");

    public IEnumerator<string> GetEnumerator() => _notes.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
