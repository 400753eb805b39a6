using BranchCut;

// The most nodes of a triangle of which no two are adjacent. The LP takes half of each; one cut of our own proves that it is 1.
var model = new Model();
Variable[] taken = [model.AddBinary(), model.AddBinary(), model.AddBinary()];
model.Add(taken[0] + taken[1] <= 1);
model.Add(taken[1] + taken[2] <= 1);
model.Add(taken[0] + taken[2] <= 1);
model.Maximize(taken.Sum());

var solver = new Solver(model);
solver.Separators.Add("triangle", () => new TriangleCut(taken));
var result = solver.Solve(new SolverOptions { Separators = ["triangle"], Heuristics = [], Threads = 1 });
Console.WriteLine($"{result.Status} {result.Objective}, with {result.Statistics.Plugins.Single(p => p.Name == "triangle").Kept} cut");

internal sealed class TriangleCut(Variable[] taken) : ISeparator
{
    public void Separate(SeparationContext context) => context.Add(taken.Sum() <= 1);
}
