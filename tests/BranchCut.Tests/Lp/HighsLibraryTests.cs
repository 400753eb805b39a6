using System.Text.RegularExpressions;

namespace BranchCut.Tests;

public sealed partial class HighsLibraryTests
{
    [Fact]
    public void The_bundled_library_loads() => Assert.Matches(@"^\d+\.\d+", Solver.HighsVersion);

    [Fact]
    public void A_library_that_does_not_load_says_where_we_looked()
    {
        using var folder = new ScratchFolder();
        string[] places = [folder.PathOf("absent.so"), folder.Write("text.so", "no library")];
        var message = Assert.Throws<DllNotFoundException>(() => HighsLibrary.Load(null, places)).Message;
        Assert.Contains($"Looked for: {places[0]}, {places[1]}. Set BRANCHCUT_HIGHS", message);
    }

    [Fact]
    public void A_named_library_has_no_stand_in()
    {
        using var folder = new ScratchFolder();
        var message = Assert.Throws<DllNotFoundException>(() => HighsLibrary.Load(folder.PathOf("mine.so"), ["other.so"])).Message;
        Assert.Contains("mine.so. BRANCHCUT_HIGHS names that file", message);
        Assert.DoesNotContain("other.so", message);
    }

    [Fact]
    public void No_source_file_can_pass_integrality_to_highs()
    {
        var functions = Directory.EnumerateFiles(Repository.File("src/BranchCut"), "*.cs", SearchOption.AllDirectories)
            .SelectMany(file => HighsFunction().Matches(File.ReadAllText(file)), (_, match) => match.Value)
            .ToList();
        Assert.Contains("Highs_run", functions);
        Assert.All(functions, function => Assert.DoesNotMatch("(?i)integrality|mip|passModel|readModel", function));
    }

    [GeneratedRegex(@"Highs_\w+")]
    private static partial Regex HighsFunction();
}
