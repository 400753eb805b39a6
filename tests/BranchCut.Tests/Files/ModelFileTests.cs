using System.IO.Compression;
using System.Text;
using BranchCut.Peers;

namespace BranchCut.Tests;

public sealed class ModelFileTests
{
    private const string Sample = """
        NAME sample
        OBJSENSE
            MAX
        ROWS
         N profit
         L weight
         E balance
        COLUMNS
            M 'MARKER' 'INTORG'
            x profit 3 weight 2
            M 'MARKER' 'INTEND'
            y profit 1 weight 1
            y balance 1
        RHS
            RHS weight 7.5 profit -10
            RHS balance 2
        RANGES
            RNG balance -1
        BOUNDS
         UP BND x 9
        ENDATA
        """;

    private static readonly string[] HostileNames =
    [
        "", " ", "a b", "a_b", "a\nb", "1st", "e5", "E", "inf", "NaN", "free", "End", "RHS", "BOUNDS", "objective", "MARKER", "'MARKER'",
        "x<=3", "*", "$", "\\", "größe", "twin", "twin", "s.t.", "max", ".5", new('z', 400), new('z', 401),
    ];

    [Fact]
    public void The_sample_has_its_sense_constant_and_range() => Assert.Equal(20.5, new Solver(Read(Sample)).Solve(Exact).Objective);

    [Fact]
    public void A_model_survives_a_round_trip()
    {
        for (var seed = 0; seed < 100; seed++)
        {
            var model = RandomModels.Make(seed);
            var copy = Read(Text(ModelFile.WriteMps, model));
            Assert.Equal(Describe(model), Describe(copy));
        }
    }

    [Fact]
    public void A_peer_reads_both_formats_to_the_same_optimum()
    {
        foreach (var model in Enumerable.Range(0, 40).Select(RandomModels.Make).Append(Hostile()))
        {
            if (model.Variables.Count > 0 && new Solver(model).Solve(Exact).Objective is { } optimum)
            {
                Assert.Equal(optimum, Truth.Ask(Peer.Scip, model).Optimum!.Value, 1e-2);
                Assert.Equal(optimum, HighsReader.Optimum("model.mps", Text(ModelFile.WriteMps, model)), 1e-2);
                Assert.Equal(optimum, HighsReader.Optimum("model.lp", Text(ModelFile.WriteLp, model)), 1e-2);
            }
        }
    }

    [Fact]
    public void Hostile_names_stay_distinct() => Assert.Equal(Describe(Hostile()), Describe(Read(Text(ModelFile.WriteMps, Hostile()))));

    [Theory]
    [InlineData("    MAX", "    UP", "3: the sense \"UP\" is neither")]
    [InlineData(" L weight", " X weight", "6: a row is N, L, G or E")]
    [InlineData(" E balance", " E weight", "7: the row \"weight\" is declared twice")]
    [InlineData("'INTEND'", "'SOS'", "11: unknown marker")]
    [InlineData("y balance 1", "y balanse 1", "13: unknown row \"balanse\"")]
    [InlineData("y balance 1", "y balance", "13: expected a column and one or two pairs")]
    [InlineData("y balance 1", "y weight 1", "13: the column \"y\" has two entries")]
    [InlineData("y balance 1", "y balance 1e18", "13: the coefficient \"1e18\" is too large")]
    [InlineData("7.5", "7,5", "15: \"7,5\" is no number")]
    [InlineData("7.5", "NaN", "15: \"NaN\" is no number")]
    [InlineData("7.5", "-inf", "15: no activity can meet")]
    [InlineData("RHS balance", "OTHER balance", "16: RHS holds a second set")]
    [InlineData("RANGES", "QUADOBJ", "17: \"QUADOBJ\" is no section")]
    [InlineData("UP BND x", "UP BND z", "20: unknown column \"z\"")]
    [InlineData("UP BND", "SC BND", "20: the bound \"SC BND x 9\" is of an unknown kind")]
    [InlineData("ENDATA", "", "20: the file ends without ENDATA")]
    public void A_bad_file_gets_its_line_and_cause(string good, string bad, string message) =>
        Assert.StartsWith($"sample.mps:{message}", Assert.Throws<SolverInputException>(() => Read(Sample.Replace(good, bad))).Message);

    [Fact]
    public void A_missing_or_empty_file_is_named()
    {
        using var folder = new ScratchFolder();
        Assert.EndsWith(
            "a.mps: no such file", Assert.Throws<SolverInputException>(() => ModelFile.ReadMps(folder.PathOf("a.mps"))).Message);
        var empty = folder.Write("b.mps", "");
        Assert.EndsWith("b.mps: the file is empty", Assert.Throws<SolverInputException>(() => ModelFile.ReadMps(empty)).Message);
    }

    [Fact]
    public void A_gzipped_file_from_windows_is_read()
    {
        using var folder = new ScratchFolder();
        using (var writer = new StreamWriter(
            new GZipStream(File.Create(folder.PathOf("a.mps.gz")), CompressionMode.Compress), Encoding.Unicode))
        {
            writer.Write(Sample.ReplaceLineEndings("\r\n"));
        }

        Assert.Equal(Describe(Read(Sample)), Describe(ModelFile.ReadMps(folder.PathOf("a.mps.gz"))));
    }

    private static Model Read(string text) => ModelFile.ReadMps(new StringReader(text), "sample.mps");

    private static string Text(Action<Model, TextWriter> write, Model model)
    {
        using var text = new StringWriter();
        write(model, text);
        return text.ToString();
    }

    private static Model Hostile()
    {
        var model = new Model("a\nname");
        foreach (var name in HostileNames)
        {
            var variable = model.AddInteger(name);
            model.Add((2 * variable).Between(1, 3 + variable.Index), name);
        }

        model.Maximize(model.Variables.Sum());
        return model;
    }

    private static List<object> Describe(Model model) =>
    [
        model.IsMaximization,
        .. model.Costs(out var offset),
        offset,
        .. model.Variables.Select(variable => $"{variable.Lower} {variable.Upper} {variable.IsInteger}"),
        .. model.Constraints.Select(constraint => constraint.Row.ToString()),
    ];
}
