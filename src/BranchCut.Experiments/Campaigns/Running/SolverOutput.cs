using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace BranchCut.Experiments.Campaigns;

/// <summary>Finds the result in what a solver printed.</summary>
internal static class SolverOutput
{
    private static readonly string[] SignedNames = ["objective", "bound"];

    /// <summary>What patterns may find: three numbers, and then the statuses of a proof.</summary>
    public static IReadOnlyList<string> PatternNames { get; } =
        ["objective", "bound", "nodes", "optimal", "infeasible", "unbounded", "infeasible-or-unbounded"];

    /// <summary>The last JSON object that starts a line, or null. Plug-ins and solvers print lines of their own around it.</summary>
    public static string? LastJson(string output)
    {
        var bytes = Encoding.UTF8.GetBytes(output);
        string? last = null;
        for (var at = 0; at < bytes.Length; at++)
        {
            if (bytes[at] == '{' && (at == 0 || bytes[at - 1] == '\n') && LengthOfObject(bytes.AsSpan(at)) is { } length)
            {
                last = Encoding.UTF8.GetString(bytes, at, length) + "\n";
                at += length;
            }
        }

        return last;
    }

    /// <summary>The result that the patterns find in a log, as JSON, or null if none of them matches.</summary>
    public static string? Match(string log, IReadOnlyDictionary<string, string> patterns)
    {
        var lines = log.ReplaceLineEndings("\n");
        var found = patterns.ToDictionary(pattern => pattern.Key, pattern => Compile(pattern.Value).Matches(lines).LastOrDefault());

        // Each alternative of a pattern has a group of its own.
        string? Text(string name) => found.GetValueOrDefault(name)?.Groups.Values.Skip(1).FirstOrDefault(group => group.Success)?.Value;

        // Solvers print a huge number, or a dash, for a value that they lack.
        double? Number(string name) =>
            double.TryParse(Text(name), NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            && Math.Abs(value) < 1e20 ? value : null;

        var objective = Number("objective");
        var proved = PatternNames.Skip(3).FirstOrDefault(
            status => found.GetValueOrDefault(status) is not null && (status != "optimal" || objective is not null));
        var hasValues = proved is null or "optimal";
        return found.Values.All(match => match is null) ? null : JsonLayout.Format(new JsonObject
        {
            ["status"] = proved ?? (objective is null ? "unknown" : "feasible"),
            ["objective"] = hasValues ? objective : null,
            ["bound"] = hasValues ? Number("bound") : null,
            ["nodes"] = Number("nodes"),
        });
    }

    /// <summary>A result with the signs of its objective and bound changed, also in its history.</summary>
    public static string Negated(string result)
    {
        var json = JsonNode.Parse(result)!;
        var history = (json["statistics"] as JsonObject)?["history"] as JsonArray ?? [];
        foreach (var point in history.Append(json).OfType<JsonObject>())
        {
            foreach (var name in SignedNames.Where(name => point[name]?.GetValueKind() == JsonValueKind.Number))
            {
                point[name] = 0 - (double)point[name]!;
            }
        }

        return JsonLayout.Format(json);
    }

    /// <summary>A pattern whose anchors hold at each line, and which takes time linear in the log.</summary>
    public static Regex Compile(string pattern) => new(pattern, RegexOptions.Multiline | RegexOptions.NonBacktracking);

    /// <summary>The line of a log that says most about a failure: the last, but for the frames of a stack trace.</summary>
    public static string? LastWords(string log) => log.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
        .LastOrDefault(line => !line.StartsWith("at ", StringComparison.Ordinal)) is { } line ? line[..Math.Min(line.Length, 400)] : null;

    private static int? LengthOfObject(ReadOnlySpan<byte> text)
    {
        try
        {
            var reader = new Utf8JsonReader(text);
            reader.Read();
            reader.Skip();
            return (int)reader.BytesConsumed;
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
