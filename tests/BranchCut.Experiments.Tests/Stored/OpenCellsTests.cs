using System.Text.Json.Nodes;

namespace BranchCut.Experiments.Tests;

/// <summary>The designs in data/open-cells are published results, so they must hold for the paper's own cells.</summary>
public sealed class OpenCellsTests
{
    public static TheoryData<string, string, string> Cells()
    {
        var cells = new TheoryData<string, string, string>();
        foreach (var line in File.ReadLines(Repository.File("data/papers/chance-tables-1-2.csv")))
        {
            if (line.Split(',') is [var network, var alpha, var load, _, _, "no"])
            {
                cells.Add(network, alpha, load);
            }
        }

        return cells;
    }

    [Theory]
    [MemberData(nameof(Cells))]
    public void Each_cell_that_the_paper_left_open_has_a_verified_design(string network, string alpha, string load)
    {
        var file = Repository.File($"data/open-cells/{network}-{alpha}-{load}.json");
        Assert.Equal(0, Reply.To("verify {}", file).ExitCode);

        var stored = JsonNode.Parse(File.ReadAllText(file))!;
        var posed = Reply.To($"solve chance {network} --demands all-pairs --alpha {alpha} --load {load} --method shortest-path --json");
        Assert.True(JsonNode.DeepEquals(posed.Json["instance"], stored["instance"]));
        Assert.InRange((int)stored["bound"]!, 1, (int)stored["objective"]!);
    }
}
