using BranchCut.Experiments.Campaigns;
using BranchCut.Experiments.Documents;

namespace BranchCut.Experiments.Papers;

/// <summary>A paper's exhibits, laid out from the runs in a folder, or from none yet.</summary>
internal sealed class Reproduction
{
    private Reproduction(Paper paper, Study study)
    {
        Paper = paper;
        Study = study;
        Sections = [.. paper.Exhibits.Where(study.Request.Wants).Select(exhibit => new Section(exhibit, [.. exhibit.LayOut(study)]))];
    }

    public Paper Paper { get; }

    public Study Study { get; }

    public IReadOnlyList<Section> Sections { get; }

    public Campaign Campaign => new(Paper.Name, [.. Study.Readings.Select(reading => reading.Run)]);

    public IEnumerable<Claim> Claims => Sections.SelectMany(section => section.Claims);

    /// <exception cref="InputException">A file of the user's is bad.</exception>
    public static Reproduction Plan(Paper paper, Request request) => new(paper, new Study(request, null));

    public Reproduction WithResultsIn(CampaignFolder folder) => new(Paper, new Study(Study.Request, folder));

    /// <summary>Writes the files that the runs read.</summary>
    public void WriteInputs(CampaignFolder folder)
    {
        using var folderLock = folder.Lock();
        foreach (var (name, text) in Study.Files)
        {
            folder.Guarded(() => Directory.CreateDirectory(Path.GetDirectoryName(folder.PathOf(name))!));
            AtomicFile.Write(folder.PathOf(name), writer => writer.Write(text));
        }
    }

    /// <summary>How many cells of the tables have this verdict.</summary>
    public int Count(Cell verdict) => Sections.SelectMany(section => section.Blocks).OfType<Sheet>()
        .Sum(sheet => sheet.Rows.Sum(row => row.Count(verdict.Equals)));
}

/// <summary>An exhibit as it is laid out.</summary>
internal sealed record Section(Exhibit Exhibit, IReadOnlyList<Block> Blocks)
{
    public IEnumerable<Claim> Claims => Blocks.OfType<Claim>();
}
