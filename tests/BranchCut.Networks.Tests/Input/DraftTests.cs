namespace BranchCut.Networks.Tests;

public class DraftTests
{
    private const string Twins = """
        graph [ node [ id 1 label "X" ] node [ id 2 label "X" ] node [ id 3 label "X#1" ] edge [ source 1 target 2 ] ]
        """;

    [Fact]
    public void Repeated_labels_stay_different_nodes() =>
        Assert.Equal(["X#1#1", "X#2", "X#1"], Read(Twins).Network.Nodes.Select(node => node.Name));

    [Fact]
    public void A_demand_for_a_repeated_label_is_refused() =>
        AssertRefused("unknown node \"X\"", () => ReadDemands("source,target,value\nX,X#2,1\n", network: Twins));

    [Fact]
    public void Names_are_short_and_printable()
    {
        AssertRefused(":2: more than the limit of 1000 characters", () => Read($"source,target\nA,{new string('B', 1001)}\n"));
        AssertRefused(":2: the node \"\\u001b[2J\"", () => Read("source,target\nA,\u001b[2J\n"));
    }
}
