namespace BranchCut.Networks;

/// <summary>SNDlib's native format, for networks and for matrices.</summary>
internal sealed class SndlibNativeFormat(TextFile file)
{
    private readonly Tokens _tokens = new(file, "()");
    private readonly Draft _draft = new(file) { AssumesDegrees = true, HasUndirectedLinks = true };
    private readonly Dictionary<string, int> _demandOfId = [];

    public Draft Read()
    {
        while (_tokens.Peek() is not null)
        {
            var section = _tokens.Word("a section");
            if (section.Text.StartsWith('?'))
            {
                _tokens.SkipLine();
                continue;
            }

            Action readEntry = section.Text.ToUpperInvariant() switch
            {
                "META" => SkipMeta,
                "NODES" => ReadNode,
                "LINKS" => ReadLink,
                "DEMANDS" => ReadDemand,
                "ADMISSIBLE_PATHS" => ReadPaths,
                _ => throw Tokens.Unexpected(section, "a section: META, NODES, LINKS, DEMANDS or ADMISSIBLE_PATHS"),
            };
            _tokens.Expect("(");
            while (!_tokens.Accept(")"))
            {
                readEntry();
            }
        }

        return _draft;
    }

    // Its values are free text, in which brackets need not match.
    private void SkipMeta()
    {
        _tokens.Word("an attribute or \")\"");
        _tokens.SkipLine();
    }

    private void ReadNode()
    {
        var id = _tokens.Word("a node or \")\"");
        Position? position = null;
        if (_tokens.Accept("(") && !_tokens.Accept(")"))
        {
            position = new Position(Real("longitude"), Real("latitude"), IsGeographic: true);
            _tokens.Expect(")");
        }

        // SNDlib's documentation shows further lists after the coordinates.
        while (_tokens.Accept("("))
        {
            while (!_tokens.Accept(")"))
            {
                _tokens.Word("\")\"");
                _draft.Notes.Ignore("the nodes", "lists after the coordinates");
            }
        }

        _draft.AddNode(id.Text, null, position, id.Origin);
    }

    private void ReadLink()
    {
        var id = _tokens.Word("a link or \")\"");
        var link = ReadEnds(id);
        var numbers = new List<double>();
        while (_tokens.Peek() is { } next && next.Origin == link.Origin && !next.Is("(") && !next.Is(")"))
        {
            numbers.Add(Real("capacity or cost"));
        }

        if (numbers.Skip(4).Any(number => number != 0))
        {
            _draft.Notes.Ignore("the links", "further numbers");
        }

        var terms = new SndlibLink(id.Text)
        {
            InstalledCapacity = numbers.ElementAtOrDefault(0),
            InstalledCost = numbers.ElementAtOrDefault(1),
            RoutingCost = numbers.ElementAtOrDefault(2),
            SetupCost = numbers.ElementAtOrDefault(3),
            Modules = _tokens.Accept("(") ? ReadModules() : [],
        };
        SndlibFields.Note(_draft.Notes, terms);
        _draft.AddLink(link with { Sndlib = terms });
    }

    private List<CapacityModule> ReadModules()
    {
        var modules = new List<CapacityModule>();
        while (!_tokens.Accept(")"))
        {
            modules.Add(new CapacityModule(Real("module capacity"), Real("module cost")));
        }

        return modules;
    }

    private void ReadDemand()
    {
        var id = _tokens.Word("a demand or \")\"");
        var ends = ReadEnds(id);
        var unit = Exact("routing unit", "a routing unit");
        var value = Exact("value", "the demand's value");
        var limit = _tokens.Word("the demand's longest path");

        // At the end of the file the word may be cut short, and the missing bracket is then the better message.
        var hops = _tokens.Peek() is null ? null : SndlibFields.HopLimit(limit.Text, limit.Origin);
        var terms = new SndlibDemand(id.Text) { RoutingUnit = unit, HopLimit = hops };
        SndlibFields.Note(_draft.Notes, terms);
        _demandOfId[id.Text] = _draft.Demands.Count;
        _draft.AddDemand(new DraftDemand(ends.Source, ends.Target, value, ends.Origin) { Sndlib = terms });
    }

    private DraftLink ReadEnds(Token id)
    {
        _tokens.Expect("(");
        var ends = new DraftLink(_tokens.Word("a source").Text, _tokens.Word("a target").Text, null, IsOneWay: false, id.Origin);
        _tokens.Expect(")");
        return ends;
    }

    private void ReadPaths()
    {
        var id = _tokens.Word("a demand's paths or \")\"");
        var paths = new List<IReadOnlyList<string>>();
        _tokens.Expect("(");
        while (!_tokens.Accept(")"))
        {
            _tokens.Word("a path or \")\"");
            _tokens.Expect("(");
            var links = new List<string>();
            while (!_tokens.Accept(")"))
            {
                links.Add(_tokens.Word("a link or \")\"").Text);
            }

            paths.Add(links);
        }

        SndlibFields.Note(_draft.Notes, new SndlibDemand(id.Text) { AdmissiblePaths = paths });
        if (_demandOfId.TryGetValue(id.Text, out var index))
        {
            var demand = _draft.Demands[index];
            _draft.Demands[index] = demand with { Sndlib = demand.Sndlib! with { AdmissiblePaths = paths } };
        }
    }

    private decimal Exact(string what, string expected)
    {
        var token = _tokens.Word(expected);
        return Numbers.Exact(token.Text, what, token.Origin);
    }

    private double Real(string what)
    {
        var token = _tokens.Word($"a {what}");
        return Numbers.Real(token.Text, what, token.Origin);
    }
}
