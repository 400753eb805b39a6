using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace BranchCut.Optical;

/// <summary>The result file of a general model. It holds the model as lines of MPS, and the values that are not zero.</summary>
internal static partial class MipResult
{
    // The characters of a name that are never cut off in MPS.
    private const int KeptLength = 80;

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

    /// <summary>A result's values for the variables of the same names in a model. The others are zero.</summary>
    /// <exception cref="InputException">The file holds no solution of a general model.</exception>
    public static double[] ReadValues(string path, Model model, List<string> notes) => ResultReader.ReadDesign(path, "mip", file =>
    {
        var byName = file["design"]["variables"].Items.ToLookup(entry => entry["name"].Text, entry => entry["value"].Number);
        var kept = model.Variables.Count(variable => byName.Contains(variable.Name));
        notes.Add($"{path}: kept {kept} of its {byName.Count} values that are not zero, by their variables' names");
        return model.Variables.Select(variable => byName[variable.Name].FirstOrDefault()).ToArray();
    });

    internal static Verdict Verify(Field file, Claims claims)
    {
        using var mps = new StringReader(string.Join('\n', file["instance"]["mps"].Select(line => line.Text)));
        var model = ModelFile.ReadMps(mps, "instance.mps");
        var saysMaximize = file["instance"]["maximize"] is { IsMissing: false, Flag: true };
        claims.Require(saysMaximize == model.IsMaximization, $"The file's instance.maximize is not the sense of its model.");
        var values = new double?[model.Variables.Count];
        foreach (var entry in file["design"]["variables"].Items)
        {
            var index = entry["index"].Integer;
            var variable = model.Variables.ElementAtOrDefault(index) ?? throw new WrongDesignException($"There is no variable {index}.");
            values[index] = values[index] is null
                ? entry["value"].Number
                : throw new WrongDesignException($"The variable {index} is listed twice.");
            if (!entry["name"].IsMissing && !IsWrittenAs(entry["name"].Text, variable.Name))
            {
                claims.Check(entry["name"], variable.Name);
            }
        }

        return MipVerifier.Verify(model, Array.ConvertAll(values, value => value ?? 0));
    }

    // For MPS, unusual characters become underscores, a long name is cut, and a name may get an underscore before and numbers after it.
    private static bool IsWrittenAs(string name, string written)
    {
        static string Plain(string text) => string.Concat(text.Take(KeptLength).Select(c => char.IsAsciiLetterOrDigit(c) ? c : '_'));
        bool Fits(string text) => Plain(text).StartsWith(Plain(name), StringComparison.Ordinal)
            && (name.Length > KeptLength || Numbering().IsMatch(text.AsSpan(name.Length)));
        return Fits(written) || (written is ['_', .. var rest] && Fits(rest));
    }

    [GeneratedRegex(@"\A(_\d+)*\z")]
    private static partial Regex Numbering();
}
