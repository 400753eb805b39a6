using System.Text.Json;

namespace BranchCut.Optical;

/// <summary>Opens result files of a format that this version knows.</summary>
internal static class ResultReader
{
    public static T Read<T>(string path, Func<Field, T> read)
    {
        using var document = Parse(path);
        var file = new Field(document.RootElement, path, "");
        if (file["format"].Integer != ResultFile.Format)
        {
            throw file["format"].Bad($"this version reads format {ResultFile.Format}, not \"{file["format"].Integer}\"");
        }

        return read(file);
    }

    /// <summary>Reads a file that must hold a design of this problem. A wrong design is then bad input.</summary>
    public static T ReadDesign<T>(string path, string problem, Func<Field, T> read) => Read(path, file =>
    {
        try
        {
            return file["problem"].Text == problem && !file["design"].IsMissing
                ? read(file)
                : throw new InputException(path, $"it holds no design of the problem \"{problem}\"");
        }
        catch (WrongDesignException exception)
        {
            throw file["design"].Bad(exception.Message);
        }
    });

    private static JsonDocument Parse(string path)
    {
        try
        {
            return JsonDocument.Parse(File.ReadAllText(path), new JsonDocumentOptions { AllowDuplicateProperties = false });
        }
        catch (JsonException exception)
        {
            var cause = $"no JSON result file, or a truncated one: {exception.Message.Split(" LineNumber")[0]}";
            throw exception.LineNumber is { } line
                ? new InputException(new SourceLine(path, (int)line + 1), cause)
                : new InputException(path, cause);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(
                path, exception is FileNotFoundException or DirectoryNotFoundException ? "no such file" : exception.Message);
        }
    }
}
