namespace BranchCut.Networks;

/// <summary>A named value or list of a GML or XML file. An XML attribute is a child like any other.</summary>
internal sealed class Element(string name, SourceLine origin, string text = "")
{
    private List<Element>? _children;

    public string Name => name;

    public SourceLine Origin => origin;

    public string Text { get; set; } = text;

    public IReadOnlyList<Element> Children => _children ?? (IReadOnlyList<Element>)[];

    public void Add(Element child) => (_children ??= []).Add(child);

    public IEnumerable<Element> All(string childName) =>
        Children.Where(child => child.Name.Equals(childName, StringComparison.OrdinalIgnoreCase));

    public Element? Find(string childName) => All(childName).FirstOrDefault();

    /// <summary>The one child of this name.</summary>
    public Element Require(string childName)
    {
        if (All(childName).ElementAtOrDefault(1) is { } second)
        {
            throw new InputException(second.Origin, $"{Wording.Quote(Name)} has a second \"{childName}\"");
        }

        return Find(childName) ?? throw new InputException(Origin, $"{Wording.Quote(Name)} has no \"{childName}\"");
    }

    public double Real() => Numbers.Real(Text, Name, Origin);

    public decimal Exact() => Numbers.Exact(Text, Name, Origin);
}
