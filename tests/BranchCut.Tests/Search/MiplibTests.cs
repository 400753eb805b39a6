namespace BranchCut.Tests;

public sealed class MiplibTests
{
    [SkippableTheory]
    [InlineData("p0033", 3089)]
    [InlineData("p0201", 7615)]
    [InlineData("egout", 568.101)]
    [InlineData("flugpl", 1201500)]
    [InlineData("lseu", 1120)]
    [InlineData("stein27", 18)]
    [InlineData("misc03", 3360)]
    [InlineData("dcmulti", 188182)]
    [InlineData("rgn", 82.1999)]
    [InlineData("enigma", 0)]
    [InlineData("khb05250", 106940226)]
    [InlineData("gt2", 21166)]
    public void A_file_is_proved_at_its_published_optimum(string name, double optimum)
    {
        var model = ModelFile.ReadMps(Repository.PublicFile($"miplib3/{name}.mps"));
        var result = new Solver(model).Solve(Exact);

        // The published values are cut to a few decimals.
        AssertProves(new Truth(SolveStatus.Optimal, optimum), model, result, unit: 5);
        Assert.Equal(0, result.Gap);
    }
}
