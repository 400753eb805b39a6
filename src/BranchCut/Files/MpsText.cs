using System.IO.Compression;
using System.Text;
using System.Text.Unicode;

namespace BranchCut;

/// <summary>Turns the bytes of an MPS file into lines.</summary>
internal static class MpsText
{
    /// <summary>Unpacks and decodes a file. Bytes that are not UTF-8 are read as Latin-1, which keeps different names apart.</summary>
    public static List<string> Lines(string path)
    {
        using var file = File.OpenRead(path);
        var bytes = Copy(file);
        if (Contents(bytes) is [0x1f, 0x8b, ..])
        {
            using var unpacked = new GZipStream(bytes, CompressionMode.Decompress);
            bytes = Copy(unpacked);
        }

        using var reader = new StreamReader(bytes, Utf8.IsValid(Contents(bytes)) ? Encoding.UTF8 : Encoding.Latin1);
        return Lines(reader);
    }

    public static List<string> Lines(TextReader reader)
    {
        var lines = new List<string>();
        while (reader.ReadLine() is { } line)
        {
            lines.Add(line);
        }

        return lines;
    }

    private static ReadOnlySpan<byte> Contents(MemoryStream bytes) => bytes.GetBuffer().AsSpan(0, (int)bytes.Length);

    private static MemoryStream Copy(Stream stream)
    {
        var bytes = new MemoryStream();
        stream.CopyTo(bytes);
        bytes.Position = 0;
        return bytes;
    }
}
