using System.Text.Json.Nodes;
using BranchCut.Experiments.Campaigns;

namespace BranchCut.Experiments.Tests;

public sealed class SolverPatternsTests
{
    private const string Scip =
        """scip -c 'set limits time {time-limit}' -c 'read "{model}"' -c optimize -c 'write solution "{solution}"' -c quit""";

    [SkippableTheory]
    [InlineData("scip", Scip, "infeasible", "unbounded")]
    [InlineData("highs", "highs --time_limit {time-limit} --solution_file {solution} {model}", "infeasible", "unbounded")]
    [InlineData("cbc", "cbc {model} seconds {time-limit} solve solution {solution}", "infeasible-or-unbounded", "infeasible-or-unbounded")]
    public void The_real_solver_is_read_and_its_designs_are_verified(string solver, string command, string odd, string endless)
    {
        Installed.Program(solver);
        using var bench = new Bench(
            $"""
            time-limit = 20
            [cases]
            tiny = "{Bench.Tiny}"
            linear = "mip linear.mps"
            odd = "mip odd.mps"
            endless = "mip endless.mps"
            hard.solve = "mip hard.mps"
            hard.time-limit = 0.5
            [settings.real]
            command = '''{command}'''
            read = "{solver}"
            """,
            "with space");
        bench.Files.Write("linear.mps", "OBJSENSE MAX\nROWS\n N o\n L r\nCOLUMNS\n x o 1 r 3\nRHS\n b r 100000 o -5\nENDATA\n");
        bench.Files.Write("odd.mps", "ROWS\n N o\n E r\nCOLUMNS\n x r 2\n y r 2\nRHS\n b r 3\nBOUNDS\n UI b x 5\n UI b y 5\nENDATA\n");
        bench.Files.Write("endless.mps", "ROWS\n N o\n G r\nCOLUMNS\n x o -1 r 2\nRHS\n b r 3\nENDATA\n");
        bench.Files.Write("hard.mps", MarketSplit());

        var reply = bench.Run();
        Assert.True(reply.ExitCode == 0, reply.Out + reply.Error);
        List<RunRecord> records = [.. Enumerable.Range(0, 5).Select(bench.Record)];
        Assert.Equal(["optimal", "optimal", odd, endless], records[..4].Select(record => record.Status));
        Assert.Equal(2, records[0].Answer!.Objective);
        Assert.NotNull(records[0].Answer!.Nodes);
        Assert.Equal(5 + (100000 / 3.0), records[1].Answer!.Objective!.Value, 1e-3);
        Assert.Matches("^(feasible|unknown)$", records[4].Status);
        Assert.All(records, record => Assert.Equal(record.Answer!.Objective is not null, record.IsVerified));
    }

    [Theory]
    [InlineData("cplex", "MIP - Integer infeasible.\nCurrent MIP best bound is infinite.", "infeasible")]
    [InlineData("cplex", "MIP - Integer infeasible or unbounded.", "infeasible-or-unbounded")]
    [InlineData("cplex", "MIP - Integer optimal solution:  Objective =  2.0000000000e+00", "optimal")]
    [InlineData("gurobi", "Model is infeasible\nBest objective -, best bound -, gap -", "infeasible")]
    [InlineData("gurobi", "Model is infeasible or unbounded\nBest objective -, best bound -, gap -", "infeasible-or-unbounded")]
    public void A_commercial_solver_is_understood(string solver, string log, string status) =>
        Assert.Equal(status, (string?)JsonNode.Parse(SolverOutput.Match(log, SolverPatterns.ByName[solver])!)!["status"]);

    [Fact]
    public void An_unknown_solver_is_refused_with_the_known_ones()
    {
        using var bench = new Bench($"time-limit = 1\n[cases]\na = \"{Bench.Tiny}\"\n[settings.b]\ncommand = 'x {{model}}'\nread = 'spic'");
        bench.Run().AssertBadInput("\"spic\"", "scip, highs, cbc");
    }

    // Any point is a design, and no branch and bound proves the best one within hours.
    private static string MarketSplit()
    {
        var random = new Random(1);
        var model = new Model();
        List<Variable> items = [.. Enumerable.Range(0, 60).Select(_ => model.AddBinary())];
        var misses = LinearExpression.Zero;
        for (var row = 0; row < 7; row++)
        {
            var miss = model.AddContinuous();
            model.Add(items.Aggregate<Variable, LinearExpression>(miss, (sum, item) => sum + (random.Next(100) * item)) == 1500);
            misses += miss;
        }

        model.Minimize(misses);
        using var text = new StringWriter();
        ModelFile.WriteMps(model, text);
        return text.ToString();
    }
}
