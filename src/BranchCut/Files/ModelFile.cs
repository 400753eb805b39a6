using System.IO.Compression;

namespace BranchCut;

/// <summary>Reads MPS files, and writes MPS and LP files.</summary>
public static class ModelFile
{
    /// <summary>Reads a free or fixed MPS file, gzipped if its name ends in <c>.gz</c>.</summary>
    /// <exception cref="SolverInputException">The file cannot be read, or is no linear MPS model.</exception>
    public static Model ReadMps(string path)
    {
        try
        {
            using var file = File.OpenRead(path);
            var isPacked = path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase);
            using var reader = new StreamReader(isPacked ? new GZipStream(file, CompressionMode.Decompress) : file);
            return ReadMps(reader, path);
        }
        catch (Exception exception)
            when (exception is IOException or UnauthorizedAccessException or InvalidDataException or ArgumentException)
        {
            var cause = exception is FileNotFoundException or DirectoryNotFoundException ? "no such file" : exception.Message;
            throw new SolverInputException($"{path}: {cause}");
        }
    }

    /// <summary>Reads MPS text. The name stands for it in messages.</summary>
    /// <exception cref="SolverInputException">It is no linear MPS model.</exception>
    public static Model ReadMps(TextReader reader, string name) => new MpsReader(reader, name).Read();

    /// <summary>Writes free MPS. Names that the format cannot hold are changed, and kept distinct.</summary>
    public static void WriteMps(Model model, TextWriter writer) => new MpsWriter(model, writer).Write();

    /// <summary>Writes CPLEX's LP format. Names that the format cannot hold are changed, and kept distinct.</summary>
    public static void WriteLp(Model model, TextWriter writer) => new LpWriter(model, writer).Write();
}
