using System.Text.Json.Nodes;

namespace BranchCut.Optical;

/// <summary>The result file of a general model. It holds the model as lines of MPS, and the values that are not zero.</summary>
internal static class MipResult
{
    /// <summary>The file for a run.</summary>
    public static ResultFile Create(Model model, Outcome<Solution> outcome, SolverOptions options)
    {
        using var mps = new StringWriter();
        ModelFile.WriteMpsWithSense(model, mps);
        var values = outcome.Design is not { } solution ? null : model.Variables
            .Where(variable => solution[variable] != 0)
            .ToJson(variable => new JsonObject { ["index"] = variable.Index, ["name"] = variable.Name, ["value"] = solution[variable] });
        return new ResultFile("mip", outcome, options, new JsonObject
        {
            ["design"] = values is null ? null : new JsonObject { ["variables"] = values },
            ["instance"] = new JsonObject
            {
                ["name"] = model.Name,
                ["maximize"] = model.IsMaximization,
                ["mps"] = mps.ToString().Split('\n', StringSplitOptions.RemoveEmptyEntries).ToJson(),
            },
        });
    }

    internal static Verdict Verify(Field file)
    {
        using var mps = new StringReader(string.Join('\n', file["instance"]["mps"].Select(line => line.Text)));
        var model = ModelFile.ReadMps(mps, "instance.mps");
        var values = new double[model.Variables.Count];
        foreach (var entry in file["design"]["variables"].Select(entry => entry))
        {
            var index = entry["index"].Integer;
            values[(uint)index < values.Length ? index : throw new WrongDesignException($"There is no variable {index}.")] = entry["value"]
                .Number;
        }

        return MipVerifier.Verify(model, values);
    }
}
