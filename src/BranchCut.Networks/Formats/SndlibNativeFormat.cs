namespace BranchCut.Networks;

/// <summary>SNDlib's native format, for networks and for matrices. Capacities, costs and admissible paths get a note.</summary>
internal sealed class SndlibNativeFormat(TextFile file)
{
    private static readonly string[] LinkFields =
        [SndlibFields.InstalledCapacity, SndlibFields.InstalledCost, SndlibFields.RoutingCost, SndlibFields.SetupCost];

    private readonly Tokens _tokens = new(file, "()");
    private readonly Draft _draft = new(file) { AssumesDegrees = true, HasUndirectedLinks = true };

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
                "ADMISSIBLE_PATHS" => SkipPaths,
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
        var link = ReadEnds("a link or \")\"");
        for (var field = 0; _tokens.Peek() is { } next && next.Origin == link.Origin && !next.Is("(") && !next.Is(")"); field++)
        {
            SndlibFields.IgnoreOfLink(_draft.Notes, LinkFields.ElementAtOrDefault(field) ?? "further numbers", Real("capacity or cost"));
        }

        if (_tokens.Accept("("))
        {
            while (!_tokens.Accept(")"))
            {
                SndlibFields.IgnoreOfLink(_draft.Notes, SndlibFields.Modules, Real("module capacity or cost"));
            }
        }

        _draft.AddLink(link);
    }

    private void ReadDemand()
    {
        var ends = ReadEnds("a demand or \")\"");
        SndlibFields.IgnoreOfDemand(_draft.Notes, SndlibFields.RoutingUnit, Real("routing unit") != 1);
        var value = _tokens.Word("the demand's value");
        _draft.AddDemand(new DraftDemand(ends.Source, ends.Target, Numbers.Exact(value.Text, "value", value.Origin), ends.Origin));
        var limit = _tokens.Word("the demand's longest path");

        // At the end of the file the word may be cut short, and the missing bracket is then the better message.
        if (_tokens.Peek() is not null && !limit.Text.Equals("UNLIMITED", StringComparison.OrdinalIgnoreCase))
        {
            Numbers.Whole(limit.Text, "longest path", limit.Origin);
            SndlibFields.IgnoreOfDemand(_draft.Notes, SndlibFields.HopLimit, isSet: true);
        }
    }

    private DraftLink ReadEnds(string expected)
    {
        var id = _tokens.Word(expected);
        _tokens.Expect("(");
        var ends = new DraftLink(_tokens.Word("a source").Text, _tokens.Word("a target").Text, null, IsOneWay: false, id.Origin);
        _tokens.Expect(")");
        return ends;
    }

    private void SkipPaths()
    {
        _tokens.Word("a demand's paths or \")\"");
        _tokens.Expect("(");
        SndlibFields.IgnoreOfDemand(_draft.Notes, SndlibFields.AdmissiblePaths, _tokens.Peek()?.Is(")") == false);
        for (var depth = 1; depth > 0;)
        {
            var token = _tokens.Take("\")\"");
            depth += token.Is("(") ? 1 : 0;
            depth -= token.Is(")") ? 1 : 0;
            Limits.Check(depth, Limits.Nesting, "levels of nesting", token.Origin);
        }
    }

    private double Real(string what)
    {
        var token = _tokens.Word($"a {what}");
        return Numbers.Real(token.Text, what, token.Origin);
    }
}
