using System.Text.Json.Nodes;

namespace BranchCut.Optical;

internal static class JsonLists
{
    public static JsonArray ToJson<T>(this IEnumerable<T> items, Func<T, JsonNode?> write) => new([.. items.Select(write)]);

    public static JsonArray ToJson(this IEnumerable<string> items) => items.ToJson(item => item);

    /// <summary>Sets a field unless it has no value.</summary>
    public static JsonObject With(this JsonObject json, string name, JsonNode? value)
    {
        if (value is not null)
        {
            json[name] = value;
        }

        return json;
    }
}
