using System.Text.Json.Nodes;

namespace BranchCut.Optical;

/// <summary>The result file of a <see cref="LoadingProblem"/>.</summary>
public static class LoadingResult
{
    /// <summary>The file for a run.</summary>
    public static ResultFile Create(LoadingProblem problem, Outcome<CapacityDesign> outcome, SolverOptions options)
    {
        var file = problem.File;
        var json = new CapacityJson(problem.Capacity, [.. file.Links.Select(link => link.Id)], [.. file.Demands.Select(d => d.Id)]);
        return new ResultFile("loading", outcome, options, new JsonObject
        {
            ["design"] = outcome.Design is { } design ? json.WriteDesign(design) : null,
            ["instance"] = json.WriteProblem().With("model", problem.Model.ToString()).With("maxHops", problem.MaxHops),
        });
    }
}
