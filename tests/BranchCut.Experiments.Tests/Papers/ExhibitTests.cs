using BranchCut.Experiments.Campaigns;
using BranchCut.Experiments.Papers;

namespace BranchCut.Experiments.Tests;

public sealed class ExhibitTests
{
    [Fact]
    public void Chance_cells_are_judged_by_their_runs_and_a_failed_or_missing_run_shows()
    {
        var done = Staged.LayOut("chance", "table-1", run => run.Case switch
        {
            "ring7-alpha-0.01-load-0.1" => new { objective = 34, bound = 34 },
            "ring7-alpha-0.01-load-0.2" => new { objective = 48, bound = 40 },
            "ring7-alpha-0.01-load-0.6" => new { objective = 85, bound = 80 },
            "ring9-alpha-0.01-load-0.1" => new RunRecord(Ending.Crashed, 1),
            _ => null,
        });
        Assert.Equal(["equal", "better", "worse"], done.Column("table-1", "Verdict", "ring7"));
        Assert.Equal(["crashed", "not run", "not run"], done.Column("table-1", "Status", "ring9"));
        Assert.Equal(["no result", "no result", "no result"], done.Column("table-1", "Verdict", "ring9"));
        var claim = done.ClaimOn("fit ours");
        Assert.Equal("FAILS", claim.Outcome.Text);
        Assert.Contains("False: ring7 at 0.2.", claim.Evidence, StringComparison.Ordinal);
        Assert.Equal(2, done.Study.Failures.Count());
    }

    [Fact]
    public void Shortest_paths_compare_only_where_ties_cannot_matter()
    {
        var done = Staged.LayOut("chance", "table-1", _ => new { objective = 72 });
        Assert.Equal(["equal"], done.Column("table-1", "ShP verdict", "ring9", "0.1"));
        Assert.Equal(["not comparable"], done.Column("table-1", "ShP verdict", "nsfnet", "0.1"));

        // An arc of a square may carry its own pair and two diagonals, and 0.1 cubed is 0.001.
        var square = new ShortestPathTies(Network.Of("square", ("A", "B"), ("B", "C"), ("C", "D"), ("D", "A")));
        Assert.True(square.MayMatter(0.1, 0.001));
        Assert.False(square.MayMatter(0.1, 0.0009));
    }

    [Theory]
    [InlineData(102, true)]
    [InlineData(97, false)]
    public void The_samples_error_is_held_against_the_papers(int mean, bool holds)
    {
        var done = Staged.LayOut("chance", "figure-4", run => run.Setting == "quick-exact"
            ? new { status = "optimal", objective = 100, bound = 100 }
            : new { status = "feasible", objective = mean + (run.Seed == 1 ? 5 : -5), bound = 0 });
        Assert.Equal(holds, done.ClaimOn("on ring7").Holds);
    }

    [Theory]
    [InlineData(95, 2, true, "5.00")]
    [InlineData(90, 2, false, "10.00")]
    [InlineData(-500, 1, null, "")]
    public void Model_2_must_raise_the_optimum_of_the_first_lp(int bound, int lpSolves, bool? holds, string gap)
    {
        var done = Staged.LayOut("robust", "table-2", run => new
        {
            objective = run.Setting.EndsWith("default", StringComparison.Ordinal) ? 100 : 120,
            stopReason = "time-limit",
            statistics = run.Setting.EndsWith('2') ? new { rootLpBound = bound, lpSolves } : new { rootLpBound = 90, lpSolves = 2 },
        });
        Assert.Equal(holds, done.ClaimOn("LP gap").Holds);
        Assert.Null(done.ClaimOn("faster").Holds);
        Assert.Equal(["10.00", gap], done.Column("table-2", "Ours", "KL (stand-in)"));
        Assert.Equal(["not comparable"], done.Column("table-2-costs", "Verdict", "KL (stand-in)"));
    }

    [Fact]
    public void The_baseline_is_shown_worse_only_by_its_bound()
    {
        var done = Staged.LayOut("robust", "regret-ratio", run => new
        {
            robustRegret = 10,
            phases = new[] { new { status = "feasible", objective = 20, bound = run.Setting == "quick-baseline" ? 5 : 15 } },
        });
        Assert.Null(done.ClaimOn("from the intervals").Holds);
        Assert.True(done.ClaimOn("within the hose").Holds);
    }

    [Theory]
    [InlineData("finished", true)]
    [InlineData("time-limit", null)]
    public void A_time_at_the_limit_does_not_show_that_max_half_keeps_its_speed(string stopReason, bool? holds) =>
        Assert.Equal(holds, Staged.LayOut("protect", "table-7", _ => new { stopReason }).ClaimOn("Max-half does not").Holds);

    [Fact]
    public void The_rwa_measures_are_means_over_the_draws_that_they_concern()
    {
        var done = Staged.LayOut("rwa", "table-1", run => new
        {
            metrics = new
            {
                usedWavelengths = 7 + run.Seed,
                integralAtOnce = run.Seed == 1,
                stepsAtLpCost = 2 * (run.Seed - 1),
                keptLpCost = run.Seed < 4,
                stepsBeyondLpCost = run.Seed < 4 ? 0 : 5,
                integral = true,
                methodSeconds = run.Setting == "quick-lp-perturbed" ? 2 : 1,
            },
        });
        var row = "abcdefg".Select(column => done.Column("table-1", $"{column}", "0.5", "lp-piecewise", "ours")[0]);
        Assert.Equal(["9.50", "0.25", "3.00", "0.75", "5.00", "1.00", "1.00"], row);
        Assert.Equal(["tight", "generous"], done.Column("table-1", "W", "0.5", "lp-piecewise", "ours"));
        Assert.False(done.ClaimOn("tight W: the perturbation saves time").Holds);
        Assert.True(done.ClaimOn("generous W: the perturbed method needs at most 1% more").Holds);
    }

    [Theory]
    [InlineData(1008, "Europe", "better", "worse")]
    [InlineData(1007, "Europe (stand-in)", "not comparable", "not comparable")]
    public void A_users_file_compares_if_it_has_the_papers_size(int total, string label, string onKm, string onAssigned)
    {
        using var files = new ScratchFolder();
        var demands = files.Write("own.csv", $"source,target,value\nParis,Rome,{total}\n");
        var request = new Request { Inputs = new Dictionary<string, string> { ["europe-demands"] = demands } };
        var done = Staged.LayOut("conflict", "case-study", _ => new { objective = 28000, assignment = new { assigned = 900 } }, request);
        Assert.Equal(4, done.Column("case-study", "W", label).Length);
        Assert.Equal([onKm], done.Column("case-study-europe", "Verdict", "nodes", "Fiber km"));
        Assert.Equal([onAssigned], done.Column("case-study-europe", "Verdict", "nodes", "Lightpaths assigned"));
        Assert.Equal(4, done.Campaign.Runs.Count(run => run.Arguments.Contains(demands)));
    }
}
