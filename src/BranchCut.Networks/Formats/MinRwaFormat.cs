namespace BranchCut.Networks;

/// <summary>The min-RWA benchmarks' files: counts on the first line, then one pair of node numbers a line. Nodes count from 0.</summary>
internal static class MinRwaFormat
{
    /// <summary>A .net file: the numbers of nodes and of arcs, then the one-way arcs.</summary>
    public static Draft ReadNetwork(TextFile file)
    {
        var draft = new Draft(file);
        var tokens = new Tokens(file, "");
        var sizes = ReadPair(tokens, "the count");
        Limits.Check(sizes.First, Limits.Nodes, "nodes", sizes.Origin);
        for (var node = 0; node < sizes.First; node++)
        {
            draft.AddNode(Numbers.Show(node), null, null, sizes.Origin);
        }

        foreach (var arc in ReadPairs(tokens, sizes.Second, "arc", sizes.Origin))
        {
            draft.AddLink(new DraftLink(Numbers.Show(arc.First), Numbers.Show(arc.Second), null, IsOneWay: true, arc.Origin));
        }

        return draft;
    }

    /// <summary>A .trf file: the number of lightpaths, then each lightpath.</summary>
    public static Draft ReadDemands(TextFile file)
    {
        var draft = new Draft(file);
        var tokens = new Tokens(file, "");
        var count = tokens.Word("the count");
        RequireEndOfLine(tokens, count.Origin);
        foreach (var lightpath in ReadPairs(tokens, Numbers.Whole(count.Text, "the count", count.Origin), "lightpath", count.Origin))
        {
            draft.AddDemand(new DraftDemand(Numbers.Show(lightpath.First), Numbers.Show(lightpath.Second), 1, lightpath.Origin));
        }

        return draft;
    }

    private static IEnumerable<Pair> ReadPairs(Tokens tokens, int announced, string noun, SourceLine announcement)
    {
        var count = 0;
        for (; tokens.Peek() is not null; count++)
        {
            yield return ReadPair(tokens, "node");
        }

        if (count != announced)
        {
            var advice = count < announced ? "; is it truncated?" : "";
            throw new InputException(announcement, $"the count is \"{announced}\", but the file has {Wording.Count(count, noun)}{advice}");
        }
    }

    private static Pair ReadPair(Tokens tokens, string what)
    {
        var first = tokens.Word("a number");
        var number = Numbers.Whole(first.Text, what, first.Origin);
        var second = tokens.Word("a second number");
        if (second.Origin != first.Origin)
        {
            throw new InputException(first.Origin, $"expected two numbers, but found only {Wording.Quote(first.Text)}");
        }

        RequireEndOfLine(tokens, first.Origin);
        return new Pair(number, Numbers.Whole(second.Text, what, first.Origin), first.Origin);
    }

    private static void RequireEndOfLine(Tokens tokens, SourceLine line)
    {
        if (tokens.Peek() is { } extra && extra.Origin == line)
        {
            throw Tokens.Unexpected(extra, "the end of the line");
        }
    }

    private sealed record Pair(int First, int Second, SourceLine Origin);
}
