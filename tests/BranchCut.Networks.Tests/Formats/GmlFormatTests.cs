namespace BranchCut.Networks.Tests;

public class GmlFormatTests
{
    [Theory]
    [InlineData("Longitude 0 Latitude 0", "Longitude 1 Latitude 0", "", "1-2:111.19")]
    [InlineData("lon 0 lat 0", "lon 1 lat 0", "dist 5.5", "1-2:5.5")]
    [InlineData("graphics [ x 0 y 0 ]", "graphics [ x 1 y 0 ]", "weight 3", "1-2")]
    [InlineData("name \"x\" label \"K&#246;ln [#1]\"", "label \"R&amp;D\"", "", "Köln [#1]-R&D")]
    public void Attributes_give_names_and_lengths(string first, string second, string edge, string links) =>
        Assert.Equal(
            links,
            Read($"Creator \"x\" graph [ edge [ source 1 target 2 {edge} ] node [ id 1 {first} ] node [ id 2 {second} ] ]", "g").Links());

    [Theory]
    [InlineData("", "", "A-B")]
    [InlineData("multigraph 1", "", "A-B B-A")]
    [InlineData("", "edge [ source B target C ] edge [ source C target A ]", "A-B B-A B-C C-A")]
    public void Opposite_edges_are_one_link_only_where_the_file_lists_directions(string kind, string more, string links)
    {
        const string Pair = "node [ id A ] node [ id B ] node [ id C ] edge [ source A target B ] edge [ source B target A ]";
        Assert.Equal(links, Read($"graph [ {kind} {Pair} {more} ]", "g.gml").Links());
    }

    [Fact]
    public void Directed_edges_are_one_way() =>
        Read(Samples.Chain("gml", 1).Replace("graph [", "graph [ directed 1"), "g.gml").AssertNoted("missing direction of 1 one-way link");

    [Theory]
    [InlineData("graph [\nnode [ id 1 ]\nedge [ source 1 target 7 ] ]", ":3: unknown node \"7\"")]
    [InlineData("graph [\nnode [ label \"a\nb\" ] ]", ":2: \"node\" has no \"id\"")]
    [InlineData("graph [ label \"a\nb\"\nnode [ id ] ]", ":3: expected a value, but found \"]\"")]
    [InlineData("graph [ label \"open ]", ":1: the quote before \"open ]\" is never closed")]
    [InlineData("graph [ ]\ngraph [ ]", ":2: \"GML\" has a second \"graph\"")]
    public void A_fault_is_given_with_its_line(string text, string message) => AssertRefused(message, () => Read(text, "g.gml"));

    [Fact]
    public void Nesting_is_limited() =>
        AssertRefused("limit of 64 levels", () => Read(string.Concat(Enumerable.Repeat("graph [ ", 100_000)), "g.gml"));
}
