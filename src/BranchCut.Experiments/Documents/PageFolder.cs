namespace BranchCut.Experiments.Documents;

/// <summary>Writes a page as a folder: the whole as HTML, each table as Markdown, CSV and LaTeX, and each figure as SVG.</summary>
internal static class PageFolder
{
    /// <exception cref="InputException">The folder or one of its files cannot be written.</exception>
    public static void Write(Page page, string folder) => Save([.. Render(page), new("index.html", HtmlWriter.Write(page))], folder);

    /// <summary>Writes the tables and figures alone.</summary>
    /// <exception cref="InputException">The folder or one of its files cannot be written.</exception>
    public static void WriteParts(Page page, string folder) => Save([.. Render(page)], folder);

    private static void Save(List<KeyValuePair<string, string>> files, string folder)
    {
        try
        {
            Directory.CreateDirectory(folder);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"cannot make the folder \"{folder}\": {exception.Message}");
        }

        files.ForEach(file => AtomicFile.RequireWritable(Path.Combine(folder, file.Key)));
        foreach (var (name, text) in files)
        {
            AtomicFile.Write(Path.Combine(folder, name), writer => writer.Write(text));
        }
    }

    // Everything is rendered first, so that a failure leaves no folder half written.
    private static Dictionary<string, string> Render(Page page)
    {
        var files = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase) { ["tables.tex"] = "" };
        string Add(string name, string extension, string text)
        {
            var stem = string.Concat(name.Select(c => char.IsAsciiLetterOrDigit(c) || c is '_' or '.' ? c : '-')).TrimStart('.', '-');
            var file = (stem.Length == 0 ? "unnamed" : stem) + extension;
            for (var copy = 2; !files.TryAdd(file, text); copy++)
            {
                file = $"{stem}_{copy}{extension}";
            }

            return file;
        }

        var fragments = new List<string>();
        foreach (var block in page.Blocks)
        {
            switch (block)
            {
                case Sheet sheet:
                    Add(sheet.Name, ".md", MarkdownWriter.Write(sheet));
                    Add(sheet.Name, ".csv", CsvWriter.Write(sheet));
                    fragments.Add(Add(sheet.Name, ".tex", LatexWriter.Write(sheet)));
                    break;
                case Chart chart:
                    Add(chart.Name, ".svg", ChartSvg.Write(chart));
                    break;
                case Drawing drawing:
                    Add(drawing.Name, ".svg", drawing.ToSvg());
                    break;
            }
        }

        files["tables.tex"] = LatexWriter.Document(page, fragments);
        return files;
    }
}
