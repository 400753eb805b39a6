using BranchCut.Experiments.Campaigns;

namespace BranchCut.Experiments.Tests;

public sealed class OutsideDesignTests
{
    private const string Mps = "ROWS\n N cost\n G need\nCOLUMNS\n x cost 1 need 1\nRHS\n rhs need 1.5\nBOUNDS\n UI b x 9\nENDATA\n";

    [Theory]
    [InlineData("x 1.9999999", 2, null)]
    [InlineData("**  0 x  2  1", 2, null)]
    [InlineData("  <variable name=\"x\" index=\"0\" value=\"2\"/>", 2, null)]
    [InlineData("x 2\n# Rows 1\nx 0", 2, null)]
    [InlineData("x 1.5", 1.5, "\"x\" cannot be 1.5")]
    [InlineData("x 1", 1, "\"need\"")]
    [InlineData("x nan", 2, "\"need\"")]
    [InlineData("x 3", 2, "is 3, not 2")]
    public void A_design_must_meet_its_model_and_its_claim(string solution, double claimed, string? fault)
    {
        using var files = new ScratchFolder();
        var found = OutsideDesign.Fault(ModelFile.ReadMps(files.Write("model.mps", Mps)), files.Write("x.sol", solution), claimed);
        Assert.Equal(fault is null, found is null);
        Assert.Contains(fault ?? "", found ?? "");
    }

    [SkippableFact]
    public void A_wrong_design_is_no_answer_and_fails_the_campaign()
    {
        using var bench = Bench.WithScript("""echo 'used_0 1' > "$3"; echo '{"status":"optimal","objective":1,"bound":1}'""");
        File.WriteAllText(bench.File, File.ReadAllText(bench.File).Replace("{seed}", "{seed} {solution}"));
        var reply = bench.Run();
        Assert.Equal(1, reply.ExitCode);
        Assert.StartsWith("WRONG DESIGN from tiny, script", reply.Out);
        Assert.Equal("wrong-design", bench.Record().Status);
    }
}
