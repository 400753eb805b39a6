using System.Text.Json.Nodes;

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
}
