namespace BranchCut.Networks;

/// <summary>A named value or list of a GML, XML or JSON file. An XML attribute is a child like any other.</summary>
internal sealed class Element(string name, SourceLine origin, string text = "")
{
    private List<Element>? _children;

    public string Name => name;

    public SourceLine Origin => origin;

    public string Text { get; set; } = text;

    public IReadOnlyList<Element> Children => _children ?? (IReadOnlyList<Element>)[];

    public bool IsEmpty => Text.Length == 0 && _children is null;

    public bool IsTrue => Text == "1" || Text.Equals("true", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether a reader has asked its parent for it. What no reader asks for is listed in a note.</summary>
    public bool WasRead { get; private set; }

    private string Called => Name.Length > 0 ? Wording.Quote(Name) : "an item";

    public void Add(Element child) => (_children ??= []).Add(child);

    public IEnumerable<Element> All(string childName) =>
        Children.Where(child => child.Name.Equals(childName, StringComparison.OrdinalIgnoreCase)).Select(Read);

    public Element? Find(string childName) => All(childName).FirstOrDefault();

    /// <summary>The child that is not empty and has the earliest of these keys: see <see cref="Names.Key"/>.</summary>
    public Element? First(string[] keys)
    {
        var found = Children.Where(child => !child.IsEmpty && keys.Contains(Names.Key(child.Name)));
        return found.MinBy(child => Array.IndexOf(keys, Names.Key(child.Name))) is { } first ? Read(first) : null;
    }

    /// <summary>The one child of this name.</summary>
    public Element Require(string childName)
    {
        if (All(childName).ElementAtOrDefault(1) is { } second)
        {
            throw new InputException(second.Origin, $"{Called} has a second \"{childName}\"");
        }

        return Find(childName) ?? throw new InputException(Origin, $"{Called} has no \"{childName}\"");
    }

    public double Real() => Numbers.Real(Text, Name, Origin);

    public decimal Exact() => Numbers.Exact(Text, Name, Origin);

    private static Element Read(Element child)
    {
        child.WasRead = true;
        return child;
    }
}
