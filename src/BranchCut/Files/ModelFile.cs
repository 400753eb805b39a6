namespace BranchCut;

/// <summary>Reads MPS files, and writes MPS and LP files. Names that a format cannot hold are changed, and kept distinct.</summary>
public static class ModelFile
{
    /// <summary>Reads a free or fixed MPS file, which may be gzipped.</summary>
    /// <exception cref="SolverInputException">The file cannot be read, or is no linear MPS model.</exception>
    public static Model ReadMps(string path)
    {
        try
        {
            return MpsReader.Read(MpsText.Lines(path), path);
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
    public static Model ReadMps(TextReader reader, string name) => MpsReader.Read(MpsText.Lines(reader), name);

    /// <summary>
    /// Writes free MPS that CBC, GLPK, SCIP and HiGHS read alike. A maximization is negated, so they report minus its optimum,
    /// and a constant becomes a last column that is fixed at 1. <see cref="ReadMps(string)"/> undoes both.
    /// </summary>
    public static void WriteMps(Model model, TextWriter writer) => new MpsWriter(new FileModel(model), writer).WritePortable();

    /// <summary>Writes free MPS with the objective as it is, in <c>OBJSENSE</c> and <c>RHS</c>. CBC and GLPK may misread it.</summary>
    public static void WriteMpsWithSense(Model model, TextWriter writer) => new MpsWriter(new FileModel(model), writer).WriteWithSense();

    /// <summary>Writes CPLEX's LP format. A constant becomes a last column that is fixed at 1.</summary>
    public static void WriteLp(Model model, TextWriter writer) => new LpWriter(new FileModel(model), writer).Write();
}
