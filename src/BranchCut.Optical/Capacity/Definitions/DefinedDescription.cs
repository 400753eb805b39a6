using System.Text.Json;
using System.Text.Json.Nodes;

namespace BranchCut.Optical;

/// <summary>The result file of a user's problem. Its instance must be the one that its input poses.</summary>
internal sealed class DefinedDescription(ProblemDefinition definition) : CapacityDescription(definition.Name)
{
    // A price may round differently on the machine that wrote the file.
    private const double Rounding = 1e-9;

    public override ProblemTerms Terms(Field file)
    {
        var parameters = PosedProblem.ReadValues(definition, file).Select(option => $"{option.Key.TrimStart('-')} {option.Value}");
        return TermsOf(definition.Title, definition.Unit, [.. parameters]);
    }

    protected override IEnumerable<string> FindOwnFaults(Field file, CapacityProblem problem, CapacityDesign design)
    {
        var posed = PosedProblem.Read(definition, file);
        return AreAlike(CapacityJson.Numbered(problem).WriteProblem(), CapacityJson.Numbered(posed.Capacity).WriteProblem())
            ? posed.FindFaults(design)
            : [$"The file's instance is not the one that {Name} poses for the file's input."];
    }

    private static bool AreAlike(JsonNode? first, JsonNode? second) => (first, second) switch
    {
        (JsonObject a, JsonObject b) => a.Count == b.Count && a.All(field => AreAlike(field.Value, b[field.Key])),
        (JsonArray a, JsonArray b) => a.Count == b.Count && a.Zip(b, AreAlike).All(isAlike => isAlike),
        _ when NumberOf(first) is { } a && NumberOf(second) is { } b => Math.Abs(a - b) <= Rounding * Math.Abs(a),
        _ => JsonNode.DeepEquals(first, second),
    };

    private static double? NumberOf(JsonNode? node) => node?.GetValueKind() == JsonValueKind.Number ? node.Deserialize<double>() : null;
}
