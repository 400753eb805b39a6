namespace BranchCut.Cli.Tests;

public class SearchFlagsTests
{
    [Fact]
    public void Plug_ins_can_be_left_out_of_the_defaults()
    {
        const string Ring = "solve chance ring7 --demands all-pairs --load 0.1 --alpha 0.01 --node-limit 1 --json --without";
        var names = Reply.To($"{Ring} cutset,annealing").Json["statistics"]!["plugins"]!.AsArray().Select(used => (string?)used!["name"]);
        Assert.Equal(["polymatroid"], names.Intersect(["annealing", "cutset", "polymatroid"]));
        Reply.To($"{Ring} cutsets").AssertBadInput("\"cutsets\"");
    }
}
