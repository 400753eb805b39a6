using System.Runtime.InteropServices;
using System.Text.RegularExpressions;

namespace BranchCut.Tests;

public sealed partial class HighsLibraryTests
{
    private delegate nint VersionFunction();

    [Fact]
    public void The_bundled_library_loads() => Assert.Matches(@"^\d+\.\d+", Solver.HighsVersion);

    [Fact]
    public void A_library_that_does_not_load_says_where_we_looked()
    {
        using var folder = new ScratchFolder();
        string[] places = [folder.PathOf("absent.so"), folder.Write("text.so", "no library")];
        var message = Assert.Throws<SolverInputException>(() => HighsLibrary.Load(null, places)).Message;
        Assert.Matches($@"Looked for: {Regex.Escape(places[0])} \(.+\), {Regex.Escape(places[1])} \(.+\)\. Set BRANCHCUT_HIGHS", message);
    }

    [Fact]
    public void A_named_library_has_no_stand_in()
    {
        using var folder = new ScratchFolder();
        var message = Assert.Throws<SolverInputException>(() => HighsLibrary.Load(folder.PathOf("mine.so"), ["other.so"])).Message;
        Assert.Matches(@"mine\.so \(.+\)\. BRANCHCUT_HIGHS names that file", message);
        Assert.DoesNotContain("other.so", message);
    }

    [SkippableFact]
    public void A_library_that_is_not_highs_says_what_it_lacks()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "The stand-in is Linux's mathematics library.");
        var message = Assert.Throws<SolverInputException>(() => HighsLibrary.Load("libm.so.6", [])).Message;
        Assert.Contains("libm.so.6 (it lacks the function Highs_", message);
    }

    [SkippableFact]
    public void The_named_library_is_the_one_that_solves()
    {
        var named = Environment.GetEnvironmentVariable("BRANCHCUT_HIGHS");
        Skip.If(string.IsNullOrEmpty(named), "BRANCHCUT_HIGHS names no other build of HiGHS.");
        for (var seed = 0; seed < 40; seed += RandomModels.Families)
        {
            var model = RandomModels.Make(seed);
            AssertProves(Truth.Of(model), model, new Solver(model).Solve(Exact));
        }

        var version = NativeLibrary.GetExport(NativeLibrary.Load(named!), "Highs_version");
        Assert.Equal(Marshal.PtrToStringUTF8(Marshal.GetDelegateForFunctionPointer<VersionFunction>(version)()), Solver.HighsVersion);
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
