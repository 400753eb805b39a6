namespace BranchCut.Optical.Tests;

/// <summary>Seeded link terms, and what tests of them share.</summary>
internal static class RandomTerms
{
    /// <summary>Some links have capacity, a most (which may close them) or a price (which may be zero or fractional).</summary>
    public static LinkTerms Draw(Random random, Network network, int mostRoom, double usualPrice = 2) => new(network.Links.Select(_ =>
    {
        int? installed = random.Next(2) == 0 ? null : random.Next(mostRoom);
        return new LinkTerm
        {
            Installed = installed,
            Max = random.Next(2) == 0 ? null : (installed ?? 0) + random.Next(mostRoom + 1),
            Price = random.Next(2) == 0 ? null : usualPrice * random.Next(8) * 0.35,
        };
    }));

    /// <summary>Limits that most paths of a small network meet, or none.</summary>
    public static RouteLimits Limits(Random random, int typicalKm) => new()
    {
        MaxHops = random.Next(2) == 0 ? null : random.Next(2, 5),
        MaxLength = random.Next(3) > 0 ? null : typicalKm * (2 + (2 * random.NextDouble())),
    };

    /// <summary>A link's capacity in a peer's model.</summary>
    public static Variable AddCapacity(Model model, LinkTerm term) => model.AddInteger(null, term.Installed ?? 0, term.Max ?? 1000);

    public static LinearExpression Cost(Variable capacity, LinkTerm term, double usualPrice) =>
        (term.Price ?? usualPrice) * (capacity - (term.Installed ?? 0));

    /// <summary>The run proved this optimum, or else that there is no design, and named links or a demand as the cause.</summary>
    public static void AssertProved(double? expected, Outcome outcome, double tolerance = 1e-7)
    {
        Runs.AssertProved(Math.Abs(expected ?? 1) < 1e-9 ? 0 : expected, outcome, tolerance);
        Assert.True(expected is not null || outcome.Notes.Any(note => note.Contains("\" to \"", StringComparison.Ordinal)));
    }

    /// <summary>The result file is accepted; as a start it is kept whole, and as the known solution it is never lost.</summary>
    public static void AssertReusable(ResultFile file, RunSettings settings, Func<RunSettings, Outcome> solve, double tolerance = 1e-7)
    {
        if (file.Outcome.Objective is not { } optimum)
        {
            return;
        }

        using var folder = new ScratchFolder();
        var path = folder.PathOf("result.json");
        file.Save(path);
        Assert.Empty(ResultVerifier.Verify(path).Faults);
        var bare = settings with { Options = settings.Options with { Heuristics = [] } };
        Runs.AssertOptimal(optimum, solve(bare with { KnownSolutionFile = path }), tolerance);
        var started = solve(bare with { StartFile = path, Options = bare.Options with { NodeLimit = 0 } });
        Assert.Equal(optimum, started.Objective!.Value, tolerance * optimum);
        Assert.Contains(started.Notes, note => note.Contains("100% of the traffic", StringComparison.Ordinal));
        Assert.DoesNotContain(started.Notes, note => note.Contains("not used", StringComparison.Ordinal));
    }
}
