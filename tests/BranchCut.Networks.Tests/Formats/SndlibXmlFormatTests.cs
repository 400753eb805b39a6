namespace BranchCut.Networks.Tests;

public class SndlibXmlFormatTests
{
    private const string Text = """
        <network xmlns="http://sndlib.zib.de/network">
          <networkStructure>
            <nodes coordinatesType="geographical">
              <node id="A"><coordinates><x>0</x><y>0</y></coordinates></node>
              <node id="B"><coordinates><x>0</x><y>1</y></coordinates></node>
            </nodes>
            <links><link id="L"><source>A</source><target> B </target></link></links>
          </networkStructure>
          <demands><demand id="D"><source>B</source><target>A</target><demandValue> 1.5 </demandValue></demand></demands>
        </network>
        """;

    [Fact]
    public void Links_and_demands_are_read()
    {
        var instance = Read(Text, "net.xml");
        Assert.Equal("A-B:111.19", instance.Links());
        Assert.Equal("B>A=1.5", instance.Traffic());
    }

    [Fact]
    public void Pixels_are_not_degrees_even_in_their_range() => Assert.Equal("A-B", Read(Text.Replace("geographical", "pixel")).Links());

    [Fact]
    public void A_missing_part_is_named() =>
        AssertRefused(":7: \"link\" has no \"source\"", () => Read(Text.Replace("<source>A</source>", ""), "net.xml"));
}
