using System.Globalization;
using System.Text;

namespace BranchCut.Networks.Tests;

/// <summary>Reads files given as text, and describes what was read in one line.</summary>
internal static class Reading
{
    public const string Triangle = "source,target\nA,B\nB,C\nC,A\n";

    public static Instance Read(string text, string name = "net.csv", ReadOptions? options = null) =>
        Read(Encoding.UTF8.GetBytes(text), name, options);

    public static Instance Read(byte[] bytes, string name = "net.csv", ReadOptions? options = null)
    {
        using var folder = new ScratchFolder();
        File.WriteAllBytes(folder.PathOf(name), bytes);
        return InstanceReader.Read(folder.PathOf(name), null, options);
    }

    public static Instance ReadDemands(string text, string name = "demands.csv", ReadOptions? options = null, string network = Triangle)
    {
        using var folder = new ScratchFolder();
        return InstanceReader.Read(folder.Write("net.csv", network), folder.Write(name, text), options);
    }

    public static Table ReadTable(string text) => Table.Find(new TextFile("t.csv", text), header => header.Contains("a"))!;

    public static void AssertRefused(string expected, Func<object?> read) =>
        Assert.Contains(expected, Assert.Throws<InputException>(read).Message, StringComparison.Ordinal);

    public static void AssertNoted(this Instance instance, string expected) =>
        Assert.Contains(instance.Notes, note => note.Contains(expected, StringComparison.Ordinal));

    /// <summary>As in "A-B:10 B-C", with lengths rounded to two places.</summary>
    public static string Links(this Instance instance) =>
        string.Join(' ', instance.Network.Links.Select(link =>
            $"{instance.Network.NameOf(link.Source)}-{instance.Network.NameOf(link.Target)}{Show(":", link.Length, "0.##")}"));

    /// <summary>As in "A>B=2+1@0.5" for a value, a deviation and a load.</summary>
    public static string Traffic(this Instance instance) =>
        string.Join(' ', instance.Demands.Select(demand =>
            $"{instance.Network.NameOf(demand.Source)}>{instance.Network.NameOf(demand.Target)}"
            + $"{Show("=", demand.Value)}{Show("+", demand.Deviation)}{Show("@", demand.Load)}"));

    private static string Show(string prefix, IFormattable? number, string format = "0.##########") =>
        number is null ? "" : prefix + number.ToString(format, CultureInfo.InvariantCulture);
}
