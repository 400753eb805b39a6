using System.Text.Json.Nodes;

namespace BranchCut.Optical.Tests;

public class CapacityRepairTests
{
    [Fact]
    public void A_result_serves_as_a_start_and_as_the_known_solution()
    {
        using var folder = new ScratchFolder();
        var path = folder.PathOf("result.json");
        for (var seed = 0; seed < 9; seed++)
        {
            var problem = RandomLoading.Draw(seed, (LinkSharing)(seed % 2), seed % 4 == 0, seed % 3 == 0, seed > 6, seed % 3 == 1);
            var settings = Runs.Exact(seed % 2 == 0 ? null : "paths");
            if (CapacitySolver.Solve(problem, settings) is not { Design: { } design, Objective: { } optimum } outcome)
            {
                continue;
            }

            var json = CapacityJson.Numbered(problem);
            var own = new JsonObject { ["design"] = json.WriteDesign(design), ["instance"] = json.WriteProblem() };
            new ResultFile(problem.Name, outcome, settings.Options, own).Save(path);
            var bare = settings with { Options = settings.Options with { Heuristics = [] } };
            Runs.AssertOptimal(optimum, CapacitySolver.Solve(problem, bare with { KnownSolutionFile = path }), 1e-6);
            var started = CapacitySolver.Solve(problem, bare with { StartFile = path, Options = bare.Options with { NodeLimit = 0 } });
            Assert.Equal(optimum, started.Objective!.Value, 1e-6 * optimum);
        }
    }
}
