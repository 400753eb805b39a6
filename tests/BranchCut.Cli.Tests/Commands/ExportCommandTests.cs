namespace BranchCut.Cli.Tests;

public class ExportCommandTests
{
    [Theory]
    [InlineData("chance {} --demands all-pairs --load 0.1 --alpha 0.01")]
    [InlineData("chance {} --demands all-pairs --load 0.3 --alpha 0.1 --method saa --samples 20")]
    [InlineData("robust {} --demands all-pairs --demand-scale 5000 --uncertainty interval")]
    public void An_exported_model_has_the_problems_optimum(string problem)
    {
        using var folder = new ScratchFolder();
        var network = folder.Write("net.csv", "source,target,length\nA,B,500\nB,C,500\nA,C,700\n");
        var (model, result) = (folder.PathOf("model.mps"), folder.PathOf("result.json"));
        Assert.Equal(0, Reply.To($"export {problem} --output {{}}", network, model).ExitCode);
        var direct = (double)Reply.To($"solve {problem} --gap 0 --json", network).Json["objective"]!;
        Assert.Equal(direct, (double)Reply.To("solve mip {} --gap 0 --json --output {}", model, result).Json["objective"]!, 1e-6 * direct);
        Assert.Equal(0, Reply.To("verify {}", result).ExitCode);
    }

    [Theory]
    [InlineData("--formulation levels", "model.mps", "no file can hold it")]
    [InlineData("", "model.txt", ".mps or .lp")]
    public void What_no_file_can_hold_is_refused(string options, string name, string message)
    {
        using var folder = new ScratchFolder();
        Reply.To($"export chance nsfnet --demands all-pairs --load 0.1 --alpha 0.01 {options} --output {{}}", folder.PathOf(name))
            .AssertBadInput(message);
        Assert.Empty(Directory.GetFiles(folder.Root));
    }
}
