using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace BranchCut.Optical;

/// <summary>Lays JSON out for reading and for diffs: one field a line, but a whole link or route on one.</summary>
internal static class JsonLayout
{
    private static readonly JsonWriterOptions Compact = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Format(JsonNode json)
    {
        using var stream = new MemoryStream();
        using (var writer = new Utf8JsonWriter(stream, Compact))
        {
            Write(json, stream, writer, "\n");
        }

        return Encoding.UTF8.GetString(stream.GetBuffer(), 0, (int)stream.Length) + "\n";
    }

    private static void Write(JsonNode? json, MemoryStream stream, Utf8JsonWriter writer, string indent)
    {
        void Raw(string text) => stream.Write(Encoding.UTF8.GetBytes(text));
        var separator = "";
        if (json is JsonObject { Count: > 0 } fields)
        {
            Raw("{");
            foreach (var (name, value) in fields)
            {
                Raw($"{separator}{indent}  ");
                WriteCompact(name, writer);
                Raw(": ");
                Write(value, stream, writer, indent + "  ");
                separator = ",";
            }

            Raw(indent + "}");
        }
        else if (json is JsonArray { Count: > 0 } items)
        {
            Raw("[");
            foreach (var item in items)
            {
                Raw($"{separator}{indent}  ");
                WriteCompact(item, writer);
                separator = ",";
            }

            Raw(indent + "]");
        }
        else
        {
            WriteCompact(json, writer);
        }
    }

    private static void WriteCompact(JsonNode? json, Utf8JsonWriter writer)
    {
        if (json is null)
        {
            writer.WriteNullValue();
        }
        else
        {
            json.WriteTo(writer);
        }

        writer.Flush();
        writer.Reset();
    }
}
