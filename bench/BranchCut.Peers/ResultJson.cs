using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace BranchCut.Peers;

/// <summary>The fields that a peer's answer shares with the result file of <c>branchcut solve</c>.</summary>
internal static class ResultJson
{
    public static string Write(PeerResult result) => new JsonObject
    {
        ["status"] = Spelling.Of(result.Status),
        ["objective"] = result.Objective,
        ["bound"] = result.Bound,
        ["nodes"] = result.Nodes,
        ["seconds"] = result.Seconds,
    }.ToJsonString();

    /// <summary>The result in <paramref name="text"/>, or null if it holds none.</summary>
    public static PeerResult? Read(string text)
    {
        // In numerical trouble HiGHS prints a line of its own, whatever its options say.
        var body = Regex.Match(text, "{.*}", RegexOptions.Singleline).Value;
        try
        {
            if (JsonNode.Parse(body) is not JsonObject json || (string?)json["status"] is not { } status)
            {
                return null;
            }

            return new PeerResult(
                Spelling.Parse<PeerStatus>(status),
                (double?)json["objective"],
                (double?)json["bound"],
                (long?)json["nodes"] ?? 0,
                (double?)json["seconds"] ?? 0);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or FormatException or InvalidDataException)
        {
            return null;
        }
    }
}
