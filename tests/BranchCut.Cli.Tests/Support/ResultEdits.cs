using System.Text.Json.Nodes;

namespace BranchCut.Cli.Tests;

internal static class ResultEdits
{
    /// <summary>Replaces the value at a place such as <c>design.links.0.load</c> by this JSON.</summary>
    public static void Set(string file, string place, string json)
    {
        var root = JsonNode.Parse(File.ReadAllText(file))!;
        var steps = place.Split('.');
        var parent = steps[..^1].Aggregate(root, (node, step) => (int.TryParse(step, out var index) ? node[index] : node[step])!);
        parent[steps[^1]] = JsonNode.Parse(json);
        File.WriteAllText(file, root.ToJsonString());
    }
}
