using System.Text.Json.Nodes;

namespace BranchCut.Optical;

/// <summary>What happens when one link is cut in both directions.</summary>
/// <param name="Link">The link.</param>
/// <param name="Hit">The traffic that was routed over it.</param>
/// <param name="Lost">What the best routing that was found without the link leaves out.</param>
/// <param name="Carries">Whether the other links can carry all traffic, or null if that was not decided.</param>
/// <param name="Cause">Why they cannot.</param>
internal sealed record LinkFailure(int Link, double Hit, double Lost, bool? Carries, string? Cause = null)
{
    public static LinkFailure Read(Field entry, DesignJson json) => new(
        Network.LinkOf(json.ReadArc(entry)),
        entry["hit"].Number,
        entry["lost"].Number,
        entry["carries"].IsMissing ? null : entry["carries"].Flag,
        entry["cause"].IsMissing ? null : entry["cause"].Text);

    /// <summary>An answer that may be open, in one word.</summary>
    public static string Word(bool? answer) => answer switch { true => "yes", false => "no", null => "undecided" };

    public JsonObject ToJson(DesignJson json)
    {
        var entry = json.WriteArc(2 * Link).With("hit", Hit).With("lost", Lost);
        entry["carries"] = Carries;
        return entry.With("cause", Cause);
    }
}
