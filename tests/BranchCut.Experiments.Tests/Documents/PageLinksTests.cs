using BranchCut.Experiments.Documents;

namespace BranchCut.Experiments.Tests;

public sealed class PageLinksTests
{
    [Fact]
    public void A_link_follows_its_file_or_is_left_out()
    {
        using var folder = new ScratchFolder();
        folder.Write("here.json", "");
        Cell[] row = [new("a") { Link = "here.json" }, new("b") { Link = "gone.json" }];

        var moved = PageLinks.Moved(new Page("P", [new Sheet("t", "T", ["a", "b"], [row])]), folder.Root, folder.PathOf("talk"));
        Assert.Equal([Path.Combine("..", "here.json"), null], ((Sheet)moved.Blocks[0]).Rows[0].Select(cell => cell.Link));
    }
}
