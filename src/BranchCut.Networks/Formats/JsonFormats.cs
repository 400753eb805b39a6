using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace BranchCut.Networks;

/// <summary>Parses JSON, and tells its format by the members of its root. An array's items are children without a name.</summary>
internal sealed partial class JsonFormats(TextFile file)
{
    private readonly byte[] _bytes = Encoding.UTF8.GetBytes(WithQuotedNonNumbers(file.Text));
    private int _position;
    private int _line = 1;
    private int _count;

    public Draft Read()
    {
        var root = Parse();
        var draft = new Draft(file);
        if (root.Find("elements") is not null && root.Find("connections") is not null)
        {
            new GnpyFormat(root, draft).Read();
        }
        else if (root.Find("nodes") is { Children.Count: > 0 })
        {
            NodeLinkFormat.Read(root, draft);
        }
        else
        {
            throw new InputException(
                root.Origin, "the JSON has neither \"nodes\" and \"links\" (node-link) nor \"elements\" and \"connections\" (GNPy)");
        }

        return draft;
    }

    // Python writes NaN and Infinity bare, which JSON does not allow.
    private static string WithQuotedNonNumbers(string text) =>
        text.Contains("NaN", StringComparison.Ordinal) || text.Contains("Infinity", StringComparison.Ordinal)
            ? StringOrNonNumber().Replace(text, match => match.Value[0] == '"' ? match.Value : $"\"{match.Value}\"")
            : text;

    [GeneratedRegex("""
        "(?>[^"\\]+|\\.)*"?|NaN|-?Infinity
        """)]
    private static partial Regex StringOrNonNumber();

    private Element Parse()
    {
        var options = new JsonReaderOptions
        {
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
            MaxDepth = Limits.Nesting + 1,
        };
        var reader = new Utf8JsonReader(_bytes, options);
        try
        {
            reader.Read();
            var root = ReadValue(ref reader, "JSON");

            // The reader checks that nothing follows the root.
            reader.Read();
            return root;
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException)
        {
            var line = failure is JsonException { LineNumber: { } known } ? (int)known + 1 : _line;
            var cause = string.Concat(failure.Message.Split(" LineNumber")[0].Where(letter => !char.IsControl(letter)).Take(300));
            throw new InputException(file.At(line), $"malformed or truncated JSON: {cause}");
        }
    }

    private Element ReadValue(ref Utf8JsonReader reader, string name)
    {
        var element = new Element(name, LineAt((int)reader.TokenStartIndex));
        Limits.Check(++_count, Limits.Elements, "values", element.Origin);
        if (reader.TokenType is not (JsonTokenType.StartObject or JsonTokenType.StartArray))
        {
            element.Text = reader.TokenType is JsonTokenType.String or JsonTokenType.Null
                ? reader.GetString() ?? ""
                : Encoding.UTF8.GetString(reader.ValueSpan);
            return element;
        }

        Limits.Check(reader.CurrentDepth + 1, Limits.Nesting, "levels of nesting", element.Origin);
        while (reader.Read() && reader.TokenType is not (JsonTokenType.EndObject or JsonTokenType.EndArray))
        {
            var member = "";
            if (reader.TokenType == JsonTokenType.PropertyName)
            {
                member = reader.GetString()!;
                reader.Read();
            }

            element.Add(ReadValue(ref reader, member));
        }

        return element;
    }

    private SourceLine LineAt(int position)
    {
        _line += _bytes.AsSpan(_position..position).Count((byte)'\n');
        _position = position;
        return file.At(_line);
    }
}
