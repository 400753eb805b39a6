namespace BranchCut.Networks.Tests;

public class GraphMlFormatTests
{
    private const string Text = """
        <graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">
          <key id="k1" for="node" attr.name="label"/>
          <key id="k2" for="edge" attr.name="Length"><default>9</default></key>
          <graph edgedefault="directed">
            <node id="a"><data key="k1"><![CDATA[A<1>]]></data></node>
            <node id="b"><data key="k3"><y:ShapeNode><y:NodeLabel>B</y:NodeLabel></y:ShapeNode></data></node>
            <node id="c"/>
            <edge source="a" target="b"><data key="k2">4</data></edge>
            <edge source="b" target="a"><data key="k2">5</data></edge>
            <edge source="b" target="c" directed="false"/>
          </graph>
        </graphml>
        """;

    [Fact]
    public void Keys_defaults_and_directions_are_followed() => Assert.Equal("A<1>-B:5 B-c:9", Read(Text, "g.graphml").Links());

    [Theory]
    [InlineData("<hyperedge/>", ":7: a \"hyperedge\"")]
    [InlineData("<node id='c'><graph/></node>", ":7: a \"graph\"")]
    public void What_is_no_plain_graph_is_refused(string part, string message) =>
        AssertRefused(message, () => Read(Text.Replace("<node id=\"c\"/>", part), "g.graphml"));
}
