namespace BranchCut.Optical.Tests;

public class RwaTermsTests
{
    [Fact]
    public void Every_formulation_agrees_with_enumeration_under_limits()
    {
        var optima = new List<int?>();
        for (var seed = 0; seed < 36; seed++)
        {
            var free = TinyRwa.Problem(seed);
            var limits = seed % 5 < 3 ? new RouteLimits { MaxHops = 2 + (seed % 5 / 2) } : new RouteLimits { MaxLength = seed % 5 };
            var problem = new RwaProblem(free.Network, free.Demands, free.Wavelengths, free.Paths) { Limits = limits };
            optima.Add(TinyRwa.Optimum(problem));
            foreach (var settings in new[] { Runs.Exact(), Runs.Exact(heuristics: false), Runs.Exact("paper") })
            {
                RandomTerms.AssertProved(optima[^1], RwaSolver.Solve(problem, settings));
            }
        }

        Assert.Contains(null, optima);
        Assert.Contains(optima.Index(), seed => seed.Item > TinyRwa.Optimum(TinyRwa.Problem(seed.Index)));
    }

    [Fact]
    public void The_verifier_rejects_a_path_beyond_the_limits()
    {
        var line = Network.Of("line", ("A", "B"), ("B", "C"));
        var design = RwaSolver.Solve(new RwaProblem(line, [new Demand(0, 2, 1)])).Design!;
        var limited = new RwaProblem(line, [new Demand(0, 2, 1)]) { Limits = new RouteLimits { MaxHops = 1 } };
        Assert.Contains("may have only 1", RwaVerifier.Verify(limited, design).Faults.Single(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_start_is_kept_whole_and_a_known_solution_is_refused(int seed)
    {
        var free = TinyRwa.Problem(seed);
        var problem = new RwaProblem(free.Network, free.Demands, free.Wavelengths, free.Paths) { Limits = new() { MaxHops = 3 } };
        var settings = Runs.Exact();
        var solved = RwaSolver.Solve(problem, settings);
        using var folder = new ScratchFolder();
        var path = folder.PathOf("result.json");
        RwaResult.Create(problem, solved, settings.Options).Save(path);
        Assert.Equal(3, RwaResult.Read(path).Problem.Limits.MaxHops);

        var started = RwaSolver.Solve(problem, settings with { StartFile = path });

        Runs.AssertOptimal(solved.Objective!.Value, started);
        Assert.Contains(started.Notes, note => note.Contains("100% of the traffic", StringComparison.Ordinal));
        Assert.Throws<InputException>(() => RwaSolver.Solve(problem, settings with { KnownSolutionFile = path }));
    }
}
