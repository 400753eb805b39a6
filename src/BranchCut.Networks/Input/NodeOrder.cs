using System.Globalization;

namespace BranchCut.Networks;

/// <summary>The order in which a file that names no nodes means those of a network.</summary>
internal static class NodeOrder
{
    /// <summary>
    /// Nodes that are numbered (1, 2 or N1, N2) or lettered (A, B) go by their names, since a list of links mentions them in any order.
    /// Other nodes keep the network's order.
    /// </summary>
    public static List<string> Of(Network network)
    {
        List<string> names = [.. network.Nodes.Select(node => node.Name)];
        if (names.TrueForAll(name => NumberOf(name) is not null && StemOf(name) == StemOf(names[0])))
        {
            return [.. names.OrderBy(NumberOf)];
        }

        return names.TrueForAll(name => name is [var letter] && char.IsAsciiLetter(letter))
            ? [.. names.Order(StringComparer.OrdinalIgnoreCase)]
            : names;
    }

    public static string Describe(List<string> order) => $"in the order {Wording.Some(order.ConvertAll(name => Wording.Quote(name)))}";

    /// <summary>Whether a name is one that a program gives to a node that has none, such as "Node 3".</summary>
    public static bool IsPlaceholder(string name) => NumberOf(name) is not null && Names.Key(StemOf(name)) == "node";

    private static string StemOf(string name) => name.AsSpan().TrimEnd("0123456789").ToString();

    private static long? NumberOf(string name) =>
        long.TryParse(name.AsSpan(StemOf(name).Length), CultureInfo.InvariantCulture, out var number) ? number : null;
}
