using System.Text.Json;
using BranchCut.Experiments.Campaigns;
using BranchCut.Experiments.Documents;
using BranchCut.Experiments.Reports;

namespace BranchCut.Experiments.Papers;

/// <summary>
/// What a paper's folder was last asked for, so that <c>report</c> can show its page. A campaign's page would compare runs of different
/// problems, and take their optima for contradictions.
/// </summary>
internal static class StoredRequest
{
    private const string FileName = "reproduction.json";

    public static void Write(Reproduction plan, CampaignFolder folder)
    {
        var request = plan.Study.Request;
        var stored = new
        {
            paper = plan.Paper.Name,
            quick = request.IsQuick,
            only = plan.Sections.Select(section => section.Exhibit.Name),
            seconds = request.Seconds,
            repeats = request.Repeats,
            proofs = request.WantsProofs,
            inputs = plan.Paper.Inputs.Where(request.Inputs.ContainsKey).Select(name => new { name, file = request.Inputs[name] }),
        };
        folder.Guarded(() => Directory.CreateDirectory(folder.Root));
        AtomicFile.Write(folder.PathOf(FileName), writer => writer.WriteLine(JsonSerializer.Serialize(stored)));
    }

    /// <summary>The page of a paper's folder or of the folder above several, or null if it is neither.</summary>
    /// <exception cref="InputException">A file of the reproduction is damaged.</exception>
    public static Page? PageOf(string folder)
    {
        if (File.Exists(Path.Combine(folder, "campaign.json")))
        {
            return Read(folder) is { } one ? PaperPages.Of(one) : RunsAlone(new CampaignFolder(folder));
        }

        var papers = Catalog.Papers.Select(paper => Read(Path.Combine(folder, paper.Name))).OfType<Reproduction>().ToList();
        return papers.Count == 0 ? null : PaperPages.Of(papers);
    }

    // Older folders have no request. They are told from a benchmark's by their title, and by files that only a reproduction writes.
    private static Page? RunsAlone(CampaignFolder folder)
    {
        var title = folder.IntactPlan()?.Title;
        var paper = Catalog.Papers.FirstOrDefault(paper => paper.Name == title);
        var hasOwnFiles = File.Exists(folder.PathOf("claims.md")) || Directory.Exists(folder.PathOf("inputs"));
        if (paper is null || !hasOwnFiles)
        {
            return null;
        }

        var note = new Paragraph(
            $"This reproduction has no {FileName}, so only its runs are shown. Its reproduce command with --collect writes that file.");
        return new Page(paper.Title, [note, CampaignRunTables.Runs(Comparison.Of(folder))]);
    }

    private static Reproduction? Read(string folder)
    {
        var path = Path.Combine(folder, FileName);
        if (!File.Exists(path))
        {
            return null;
        }

        var stored = Parse(path);
        var request = new Request
        {
            IsQuick = stored["quick"].Flag,
            Only = stored["only"].Select(name => name.Text),
            Seconds = stored["seconds"].OptionalNumber,
            Repeats = stored["repeats"].OptionalInteger,
            WantsProofs = stored["proofs"] is { IsMissing: false, Flag: true },
            Inputs = stored["inputs"].Select(input => KeyValuePair.Create(input["name"].Text, input["file"].Text))
                .DistinctBy(input => input.Key).ToDictionary(),
        };
        var paper = Catalog.Papers.FirstOrDefault(paper => paper.Name == stored["paper"].Text);
        return paper is null || request.Repeats < 1
            ? throw new InputException(path, "it names no paper, or fewer than one repeat; reproduce writes it anew")
            : Reproduction.Plan(paper, request).WithResultsIn(new CampaignFolder(folder));
    }

    private static Field Parse(string path)
    {
        try
        {
            return new Field(JsonElement.Parse(File.ReadAllText(path)), path, "");
        }
        catch (Exception failure) when (failure is JsonException or IOException or UnauthorizedAccessException)
        {
            throw new InputException(path, $"it cannot be read, and reproduce writes it anew: {failure.Message}");
        }
    }
}
