using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;

namespace BranchCut.Optical;

/// <summary>
/// What a run solves. A model alone does not tell: pricers, separators and lazy constraints know more of the problem than it shows.
/// </summary>
internal static class RunSubject
{
    private const int LongestShown = 40;
    private const string HashMark = "sha256 ";

    /// <summary>The fields of a problem, with a hash in the place of each long one.</summary>
    public static Dictionary<string, string> Of(JsonObject problem, RunSettings settings, UserTerms terms)
    {
        // The network's name is that of its file, which may have been renamed.
        var fields = problem.Where(field => field.Key != "name").Concat(settings.Particulars?.Invoke() ?? []);
        var subject = fields.Where(field => field.Value is not null).ToDictionary(field => field.Key, field => Brief(field.Value!));
        subject["plug-ins"] = HashOf(terms.Fingerprint());
        return subject;
    }

    /// <summary>How the saved subject differs from the present one, or null if they are the same.</summary>
    public static string? Difference(IReadOnlyDictionary<string, string> saved, IReadOnlyDictionary<string, string> present)
    {
        foreach (var name in present.Keys.Union(saved.Keys))
        {
            var before = saved.GetValueOrDefault(name, "none");
            var now = present.GetValueOrDefault(name, "none");
            if (before != now)
            {
                var isShown = !before.StartsWith(HashMark, StringComparison.Ordinal) && !now.StartsWith(HashMark, StringComparison.Ordinal);
                return isShown ? $"its {name} is {before}, not {now}" : $"it has other {name}";
            }
        }

        return null;
    }

    private static string Brief(JsonNode value)
    {
        // A decimal keeps its trailing zeros, and 0.010 is 0.01.
        var text = value is JsonValue number && number.TryGetValue(out decimal exact)
            ? exact.ToString("G29", CultureInfo.InvariantCulture)
            : value.ToJsonString();
        return text.Length <= LongestShown ? text : HashOf(text);
    }

    private static string HashOf(string text) => HashMark + Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
}
