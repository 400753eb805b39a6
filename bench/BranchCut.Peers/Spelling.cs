using System.Text.Json;

namespace BranchCut.Peers;

/// <summary>Peers and statuses as commands and results spell them, such as <c>cp-sat</c>.</summary>
internal static class Spelling
{
    public static string Of<T>(T value) where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    public static T Parse<T>(string text) where T : struct, Enum
    {
        var values = Enum.GetValues<T>();
        var index = Array.FindIndex(values, value => Of(value) == text);
        return index >= 0
            ? values[index]
            : throw new InvalidDataException($"'{text}' is not one of {string.Join(", ", values.Select(Of))}.");
    }
}
