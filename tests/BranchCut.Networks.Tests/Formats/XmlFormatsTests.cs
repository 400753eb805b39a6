namespace BranchCut.Networks.Tests;

public class XmlFormatsTests
{
    private static readonly string Graph = Samples.Chain("graphml", 1);

    [Fact]
    public void A_DTD_is_not_read()
    {
        using var folder = new ScratchFolder();
        var dtd = new Uri(folder.Write("broken.dtd", "this is no DTD"));
        Assert.Equal("N0-N1:5", Read($"<!DOCTYPE graphml SYSTEM '{dtd}'>{Graph}", "net.xml").Links());
    }

    [Fact]
    public void No_entity_is_expanded()
    {
        using var folder = new ScratchFolder();
        foreach (var definition in new[] { "'7'", $"SYSTEM '{new Uri(folder.Write("length.txt", "7"))}'" })
        {
            var text = $"<!DOCTYPE graphml [<!ENTITY e {definition}>]>{Graph.Replace(">5<", ">&e;<")}";
            AssertRefused("net.xml:4: malformed", () => Read(text, "net.xml"));
        }
    }

    [Theory]
    [InlineData("\n\n<?xml version='1.0'?>\n<graphml>\n<a></b>", ":5: malformed or truncated XML")]
    [InlineData("<svg/>", ":1: XML with the root \"svg\" is not")]
    public void Other_XML_is_refused(string text, string message) => AssertRefused(message, () => Read(text, "net.xml"));

    [Fact]
    public void Nesting_is_limited() =>
        AssertRefused("limit of 64 levels", () => Read(string.Concat(Enumerable.Repeat("<a>", 100_000)), "net.xml"));
}
