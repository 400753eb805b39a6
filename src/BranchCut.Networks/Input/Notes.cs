using System.Collections;

namespace BranchCut.Networks;

/// <summary>What was assumed in reading one file. Each note begins with the file's name.</summary>
internal sealed class Notes(string file) : IEnumerable<string>
{
    private readonly List<string> _notes = [];
    private readonly HashSet<string> _once = [];
    private readonly OrderedDictionary<string, SortedSet<string>> _ignored = [];

    /// <summary>Begins with what was assumed in decoding the file.</summary>
    public Notes(TextFile text)
        : this(text.Name)
    {
        if (text.Note is not null)
        {
            Add(text.Note);
        }
    }

    public void Add(string note) => _notes.Add($"{file}: {note}");

    /// <summary>Adds a note that many lines of the file may give cause for.</summary>
    public void AddOnce(string note)
    {
        if (_once.Add(note))
        {
            Add(note);
        }
    }

    /// <summary>Adds a field to the one note that lists what was ignored of its owner, such as "the links".</summary>
    public void Ignore(string owner, string field)
    {
        if (!_ignored.TryGetValue(owner, out var fields))
        {
            _ignored[owner] = fields = new SortedSet<string>(StringComparer.Ordinal);
        }

        fields.Add(field);
    }

    /// <summary>Takes these fields off that note, for a reader that uses them.</summary>
    public void Keep(IEnumerable<string> fields)
    {
        foreach (var ignored in _ignored.Values)
        {
            ignored.ExceptWith(fields);
        }
    }

    /// <summary>Does so for each child that says something and was not read. An id only serves to refer to its owner.</summary>
    public void IgnoreUnread(string owner, Element? element)
    {
        foreach (var child in element?.Children ?? [])
        {
            if (!child.WasRead && !child.IsEmpty && child.Name != "id")
            {
                Ignore(owner, child.Name);
            }
        }
    }

    /// <summary>Notes what happened to some things, if there were any: "dropped 2 self-loops".</summary>
    public void Add(string before, int count, string noun, string after = "")
    {
        if (count > 0)
        {
            Add($"{before} {Wording.Count(count, noun)}{after}");
        }
    }

    /// <summary>The same, and names the first few.</summary>
    public void Add(string before, List<string> items, string noun, string after = "", int shown = 5) =>
        Add(before, items.Count, noun, $"{after}: {Wording.Some(items, shown)}");

    public IEnumerator<string> GetEnumerator()
    {
        var ignored = new Notes(file);
        foreach (var (owner, fields) in _ignored)
        {
            ignored.Add("ignored", [.. fields.Select(field => Wording.Quote(field))], "field", $" of {owner}", Wording.ManyShown);
        }

        return _notes.Concat(ignored._notes).GetEnumerator();
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
