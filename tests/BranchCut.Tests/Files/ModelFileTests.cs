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

    private const string FixedSample = """
        NAME          SAMPLE
        OBJSENSE
            MAX
        ROWS
         N  PROFIT
         L  IN KG
         E  IN ALL    $ a remark that runs over the other fields
        COLUMNS
            MARK 1    'MARKER'                 'INTORG'
            MY X      PROFIT               3   IN KG                2
            MARK 2    'MARKER'                 'INTEND'
            MY Y      PROFIT               1   IN KG                1
                      IN ALL               1
        RHS
            RHS 1     IN KG              7.5   PROFIT             -10
                      IN ALL               2
        RANGES
                      IN ALL              -1
        BOUNDS
         UP BND 1     MY X                 9                                    00000020
        ENDATA
        """;

    private static readonly string[] HostileNames =
    [
        "", " ", "a b", "a_b", "a\nb", "1st", "e5", "E", "inf", "NaN", "free", "End", "RHS", "BOUNDS", "objective", "MARKER", "'MARKER'",
        "x<=3", "*", "$", "\\", "größe", "twin", "twin", "constant", "f(1,2)", "to",
        "s.t.", "max", ".5", new('z', 400), new('z', 401),
    ];

    [Fact]
    public void The_sample_has_its_sense_constant_and_range() => Assert.Equal(20.5, new Solver(Read(Sample)).Solve(Exact).Objective);

    [Theory]
    [InlineData("    RHS ", "    *RHS* ")]
    [InlineData("    RHS ", "    * ")]
    [InlineData(" y ", " *y ")]
    [InlineData("weight", "$weight")]
    [InlineData("RANGES", "  * the second row has a range of 1\n  *remark\nRANGES")]
    [InlineData("y balance 1", "y balance 1 $ weight 4")]
    [InlineData(" L weight", " L weight $in kg")]
    [InlineData("x 9", "x 9 $ at most")]
    [InlineData("NAME sample\nOBJSENSE\n    MAX", "OBJSENSE\nMAXIMISE\nNAME sample")]
    [InlineData("NAME sample\nOBJSENSE\n    MAX", "*SENSE:Maximize\nNAME sample")]
    [InlineData("NAME sample", "*SENSE:Minimize\nNAME sample")]
    [InlineData("ROWS", "OBJNAME\n profit\nROWS\n N other")]
    [InlineData("BOUNDS", "  bounds")]
    public void Another_spelling_is_the_same_model(string usual, string other) =>
        Assert.Equal(Describe(Read(Sample)), Describe(Read(Sample.Replace(usual, other))));

    [Fact]
    public void Fixed_columns_hold_names_with_spaces()
    {
        var model = Read(FixedSample);
        Assert.Equal(Describe(Read(Sample)), Describe(model));
        Assert.Equal(["MY X", "MY Y"], model.Variables.Select(variable => variable.Name));
        var fault = Assert.Throws<SolverInputException>(() => Read(FixedSample.Replace("7.5", "7,5")));
        Assert.StartsWith("sample.mps:15: \"7,5\" is no number", fault.Message);
    }

    [Theory]
    [InlineData("latin1", "vä", "vö")]
    [InlineData("latin1", "v\u0085", "v\u00a0")]
    [InlineData("utf-8", "v", "v\u00a0")]
    [InlineData("utf-16", "vä", "vö")]
    public void Names_stay_apart_in_any_encoding(string encoding, string first, string second)
    {
        using var folder = new ScratchFolder();
        var text = Sample.Replace(" x ", $" {first} ").Replace(" y ", $" {second} ");
        File.WriteAllText(folder.PathOf("a.mps"), text, Encoding.GetEncoding(encoding));
        Assert.Equal([first, second], ModelFile.ReadMps(folder.PathOf("a.mps")).Variables.Select(variable => variable.Name));
    }

    [Theory]
    [InlineData("SC", 0, 0)]
    [InlineData("SC", 1, 4.5)]
    [InlineData("SC", 6.5, 6.5)]
    [InlineData("SI", 1, 5)]
    public void A_semi_continuous_column_is_zero_or_within_its_bounds(string kind, double need, double optimum)
    {
        var model = Read(FormattableString.Invariant(
            $"ROWS\n N cost\n G need\nCOLUMNS\n x cost 1 need 1\nRHS\n r need {need}\nBOUNDS\n {kind} b x 9\n LO b x 4.5\nENDATA"));
        Assert.Equal(optimum, new Solver(model).Solve(Exact).Objective!.Value, 1e-9);
    }

    [Fact]
    public void A_model_survives_a_round_trip()
    {
        for (var seed = 0; seed < 100; seed++)
        {
            var model = RandomModels.Make(seed);
            Assert.Equal(Describe(model), Describe(Read(Text(ModelFile.WriteMps, model))));
            Assert.Equal(Describe(model), Describe(Read(Text(ModelFile.WriteMpsWithSense, model))));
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
                var minimum = model.IsMaximization ? -optimum : optimum;
                Assert.Equal(minimum, HighsReader.Optimum("model.mps", Text(ModelFile.WriteMps, model)), 1e-2);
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
    [InlineData("UP BND", "XX BND", "20: the bound \"XX BND x 9\" is of an unknown kind")]
    [InlineData("UP BND x 9", "SC BND x", "20: the semi-continuous column \"x\" needs bounds")]
    [InlineData("UP BND x 9", "SC BND x 1e30", "20: the semi-continuous column \"x\" needs bounds")]
    [InlineData("RHS weight", "*RHS* wieght", "15: unknown row \"wieght\"")]
    [InlineData("    MAX", "", "4: OBJSENSE has no value")]
    [InlineData("NAME sample", "OBJNAME weight", "21: OBJNAME names \"weight\", which is no row of the kind N")]
    [InlineData("y balance", "y\uFFFD balance", "13: \"y\uFFFD balance 1\" has characters that were lost")]
    [InlineData("ENDATA", "ENDATA\nNAME sample\nQUADOBJ", "23: \"QUADOBJ\" is no section")]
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

    internal static Model Hostile()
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
