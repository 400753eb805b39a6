using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace BranchCut;

/// <summary>
/// The file of a <see cref="Checkpoint"/>, or of a record that holds checkpoints beside other data. It has a line with the format's
/// number, a line with the SHA-256 of the rest, and then gzipped JSON.
/// </summary>
public static class CheckpointFile
{
    private const string Title = "BranchCut checkpoint, format ";
    private const string Format = "1";

    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    /// <summary>Replaces the file in one step, so that a crash at any moment leaves the old content or the new.</summary>
    /// <exception cref="SolverInputException">The file cannot be written. What it held before is unchanged.</exception>
    public static void Save<T>(string path, T content)
    {
        using var body = new MemoryStream();
        using (var zip = new GZipStream(body, CompressionLevel.Fastest, leaveOpen: true))
        {
            JsonSerializer.Serialize(zip, content, Json);
        }

        try
        {
            Replace(path, body.GetBuffer().AsSpan(0, (int)body.Length));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new SolverInputException($"cannot write \"{path}\": {failure.Message}");
        }
    }

    /// <summary>Reads what <see cref="Save"/> has written.</summary>
    /// <exception cref="SolverInputException">The file is missing, damaged, or of another format. The message says which.</exception>
    public static T Load<T>(string path)
    {
        try
        {
            using var file = File.OpenRead(path);
            var title = ReadLine(file);
            if (title != Title + Format)
            {
                throw Bad(path, title.StartsWith(Title, StringComparison.Ordinal) && int.TryParse(title[Title.Length..], out var other)
                    ? $"it is a checkpoint of format {other}, and this version reads format {Format}"
                    : "it is no checkpoint, or its first line is damaged");
            }

            var checksum = ReadLine(file);
            using var body = new MemoryStream();
            file.CopyTo(body);
            if (checksum != ChecksumOf(body.GetBuffer().AsSpan(0, (int)body.Length)))
            {
                throw Bad(path, "the checkpoint is damaged or cut short: its checksum does not match");
            }

            body.Position = 0;
            using var zip = new GZipStream(body, CompressionMode.Decompress);
            return JsonSerializer.Deserialize<T>(zip, Json) ?? throw new JsonException("It is empty.");
        }
        catch (Exception failure) when (failure is JsonException or InvalidDataException)
        {
            throw Bad(path, $"it is another kind of checkpoint: {failure.Message}");
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw Bad(path, Directory.Exists(path) ? "it is a folder" : File.Exists(path) ? failure.Message : "there is no such file");
        }
    }

    private static SolverInputException Bad(string path, string cause) => new($"cannot resume from \"{path}\": {cause}");

    private static string ChecksumOf(ReadOnlySpan<byte> body) => $"sha256 {Convert.ToHexStringLower(SHA256.HashData(body))}";

    private static string ReadLine(Stream file)
    {
        var line = new StringBuilder();
        while (line.Length < 100 && file.ReadByte() is not ('\n' or -1) and var letter)
        {
            line.Append((char)letter);
        }

        return line.ToString();
    }

    private static void Replace(string path, ReadOnlySpan<byte> body)
    {
        var named = new FileInfo(path);
        var target = (named.LinkTarget is null ? named : named.ResolveLinkTarget(returnFinalTarget: true)!).FullName;
        if (target.StartsWith("/dev/", StringComparison.Ordinal) && !target.StartsWith("/dev/shm/", StringComparison.Ordinal))
        {
            throw new IOException("a checkpoint must be an ordinary file");
        }

        // The draft's name is always the same, so that killed runs leave no pile of drafts.
        var draft = $"{target}.draft";
        var file = File.Create(draft);
        try
        {
            using (file)
            {
                file.Write(Encoding.ASCII.GetBytes($"{Title}{Format}\n{ChecksumOf(body)}\n"));
                file.Write(body);
                file.Flush(flushToDisk: true);
            }

            File.Move(draft, target, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
