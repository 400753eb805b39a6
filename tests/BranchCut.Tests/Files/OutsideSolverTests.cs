using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;

namespace BranchCut.Tests;

/// <summary>The real programs read what we write, and find the optimum that follows from the model.</summary>
public sealed class OutsideSolverTests
{
    private const double None = double.PositiveInfinity;

    // As CBC, GLPK, SCIP and HiGHS say it.
    private const string Infeasible = @"nfeasible - objective|HAS NO \w* ?FEASIBLE|solved \[infeasible\]|Model status\s+Infeasible";

    [SkippableTheory]
    [InlineData("cbc", "mps")]
    [InlineData("cbc", "lp")]
    [InlineData("glpsol", "mps")]
    [InlineData("glpsol", "lp")]
    [InlineData("scip", "mps")]
    [InlineData("scip", "lp")]
    [InlineData("highs", "mps")]
    [InlineData("highs", "lp")]
    public void An_outside_solver_reads_the_same_problem(string program, string format)
    {
        var path = Installed.Program(program);
        Assert.All(Cases(), known =>
        {
            var log = Solve(path, program, known.Model, format);
            var sign = format == "mps" && known.Model.IsMaximization ? -1 : 1;
            var isRight = known.Optimum is { } optimum
                ? Math.Abs((sign * OptimumIn(log, program)) - optimum) < 1e-4 * (1 + Math.Abs(optimum))
                : Regex.IsMatch(log, Infeasible);
            Assert.True(isRight, $"{known.Model.Name} has the optimum {known.Optimum}, but:\n{log}");
        });
    }

    private static IEnumerable<Known> Cases()
    {
        // Each column ends at the bound or side that its kind of line gives, so a line that is misread changes the sum.
        foreach (var isInteger in new[] { false, true })
        {
            var model = new Model("bounds");
            Variable Add(string name, double lower, double upper) =>
                isInteger ? model.AddInteger(name, lower, upper) : model.AddContinuous(name, lower, upper);
            var free = Add("free", -None, None);
            var rising = Add("r", -None, None);
            var below = Add("below_minus_two", -None, -2);
            var falling = Add("eight_ch", -None, 5);
            var unbounded = Add("u", 0, None);
            var above = Add("above", -4, double.MaxValue);
            var negative = Add("n", -9, -3);
            var fractional = Add("fraction", 0.5, 6.5);
            Add("unused", 0, None);
            model.Add(free.Between(-7, 30));
            model.Add(rising.Between(-1e15, 11));
            model.Add(falling >= -13);
            model.Add(unbounded.Between(2, 17));
            model.Add(above <= 19);
            model.Add((free + above).Between(-None, None));
            model.Add(0 * free <= 1);
            model.Maximize(-free + rising + below - falling + unbounded + above - negative + fractional + Add("fixed", 3, 3) + 100);
            yield return new Known(model, isInteger ? 183 : 183.5);
        }

        yield return Small("a constant in a minimum", -8, (model, x) => model.Minimize(x - 9));
        yield return Small("no objective", 0, (model, x) => model.Add(x >= 2));
        yield return Small("only a constant", 4, (model, x) => model.Maximize((0 * x) + 4));
        yield return Small("crossed sides", null, (model, x) => model.Add(new Row([x.Index], [1], 3, 2)));
        yield return Small("no whole value", null, (model, _) => model.AddInteger("y", 0.2, 0.8));
        yield return Small("crossed bounds", null, (model, _) => model.AddContinuous("y", 0, -1));
        foreach (var model in Enumerable.Range(0, 20).Select(RandomModels.Make).Append(ModelFileTests.Hostile()))
        {
            if (model.Variables.Count > 0 && new Solver(model).Solve(Exact).Objective is { } optimum)
            {
                yield return new Known(model, optimum);
            }
        }
    }

    private static Known Small(string name, double? optimum, Action<Model, Variable> complete)
    {
        var model = new Model(name);
        complete(model, model.AddInteger("x", 1, 5));
        return new Known(model, optimum);
    }

    private static string Solve(string path, string program, Model model, string format)
    {
        using var folder = new ScratchFolder();
        var file = folder.PathOf($"model.{format}");
        using (var writer = new StreamWriter(file))
        {
            Action<Model, TextWriter> write = format == "mps" ? ModelFile.WriteMps : ModelFile.WriteLp;
            write(model, writer);
        }

        string[] arguments = program switch
        {
            "cbc" => [file, "solve", "solution", "answer"],
            "glpsol" => [format == "mps" ? "--freemps" : "--lp", file, "--write", "answer"],
            "scip" => ["-f", file],
            _ => [file, "--solution_file", "answer"],
        };
        using var process = Process.Start(
            new ProcessStartInfo(path, arguments) { WorkingDirectory = folder.Root, RedirectStandardOutput = true })!;
        var log = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return File.Exists(folder.PathOf("answer")) ? log + File.ReadAllText(folder.PathOf("answer")) : log;
    }

    private static double OptimumIn(string log, string program)
    {
        var match = Regex.Match(log, program switch
        {
            "cbc" => @"Optimal - objective value (\S+)",
            "glpsol" => @"OPTIMAL\s+c Objective: +\S+ = (\S+)",
            "scip" => @"(?s)\[optimal solution found\].*?Primal Bound +: (\S+)",
            _ => @"(?s)Model status\s+Optimal.*?Objective (\S+)",
        });
        return match.Success ? double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture) : double.NaN;
    }

    /// <summary>A model with its optimum, or with none if it is infeasible.</summary>
    private sealed record Known(Model Model, double? Optimum);
}
