using System.Text.Json;
using System.Text.Json.Serialization;

namespace BranchCut.Optical;

/// <summary>Designs and column keys as a checkpoint holds them: the JSON of their records, with each route as its arcs.</summary>
internal static class StoredJson
{
    public static JsonSerializerOptions Options { get; } = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        IgnoreReadOnlyProperties = true,
        Converters = { new RouteConverter() },
    };

    /// <summary>Stores a record as it is.</summary>
    public static void StoreAsJson<T>(this Solver solver, string name)
        where T : notnull => solver.StoreAsJson<T, T>(name, value => value, value => value);

    /// <summary>Stores an object by way of plain data.</summary>
    public static void StoreAsJson<T, TData>(this Solver solver, string name, Func<T, TData> dataOf, Func<TData, T> create)
        where T : notnull => solver.Store(
            name,
            (T value) => JsonSerializer.Serialize(dataOf(value), Options),
            text => create(JsonSerializer.Deserialize<TData>(text, Options)!));

    private sealed class RouteConverter : JsonConverter<Route>
    {
        public override Route Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            new(JsonSerializer.Deserialize<int[]>(ref reader, options)!);

        public override void Write(Utf8JsonWriter writer, Route value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, value.Arcs.ToArray(), options);
    }
}
