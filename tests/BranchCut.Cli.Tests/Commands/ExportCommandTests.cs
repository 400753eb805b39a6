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
    [InlineData("chance {} --demands {} --load 0.2 --alpha 0.05")]
    [InlineData("chance {} --demands {} --load 0.3 --alpha 0.05 --method saa --samples 40")]
    [InlineData("robust {} --demands {} --demand-scale 3000 --uncertainty interval")]
    [InlineData("robust {} --demands {} --demand-scale 3000 --uncertainty hose")]
    [InlineData("protect {} --demands {} --wavelengths 4")]
    [InlineData("conflict {} --demands {} --wavelengths 4")]
    public void Root_cuts_keep_the_optimum(string problem)
    {
        using var folder = new ScratchFolder();
        var network = folder.Write("net.csv", "source,target,length\nA,B,500\nB,C,450\nC,D,700\nD,A,600\nA,C,900\n");
        var model = folder.PathOf("model.mps");
        var cuts = 0;
        for (var seed = 1; seed <= 4; seed++)
        {
            var demands = folder.Write("demands.csv", Reply.To($"traffic {{}} --load 0.6 --seed {seed}", network).Out);
            Assert.Equal(0, Reply.To($"export {problem} --root-cuts --output {{}}", network, demands, model).ExitCode);
            cuts += File.ReadLines(model).Count(line => line.Contains("root_cut_", StringComparison.Ordinal));
            var direct = (double)Reply.To($"solve {problem} --gap 0 --threads 1 --json", network, demands).Json["objective"]!;
            Assert.Equal(direct, (double)Reply.To("solve mip {} --gap 0 --threads 1 --json", model).Json["objective"]!, 1e-6 * direct);
        }

        Assert.NotEqual(0, cuts);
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
