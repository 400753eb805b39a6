namespace BranchCut.Optical;

/// <summary>
/// A table with a column headed <c>source&gt;target</c> for each demand. Other columns, such as a remark, are left alone.
/// </summary>
internal sealed record DemandColumns(Table Table, List<int> Positions)
{
    public static DemandColumns Read(string file)
    {
        var table = Table.Read(file, header => 2 * header.Count(IsPair) >= header.Count, "a column source>target for each demand");
        return new DemandColumns(table, [.. Enumerable.Range(0, table.Header.Count).Where(column => IsPair(table.Header[column]))]);
    }

    public static string Heading(Network network, Demand demand) => $"{network.NameOf(demand.Source)}>{network.NameOf(demand.Target)}";

    /// <summary>Refuses columns that are not these demands, in their order.</summary>
    public void Require(Network network, IReadOnlyList<Demand> expected)
    {
        static string Key(string heading) => string.Concat(heading.Where(c => !char.IsWhiteSpace(c)));
        for (var k = 0; k < Math.Max(Positions.Count, expected.Count); k++)
        {
            var found = k < Positions.Count ? Table.Header[Positions[k]] : null;
            var wanted = k < expected.Count ? Heading(network, expected[k]) : null;
            if (found is not null && wanted is not null && Key(found).Equals(Key(wanted), StringComparison.OrdinalIgnoreCase))
            {
                continue;
            }

            var cause = found is null ? $"there is no column for \"{wanted}\""
                : wanted is null ? $"the column \"{found}\" is beyond the last demand"
                : $"column {Positions[k] + 1} is \"{found}\", but demand {k + 1} is \"{wanted}\"";
            throw new InputException(
                Table.HeaderOrigin, $"{cause}; the {Positions.Count} columns must be the {expected.Count} demands, in their order");
        }
    }

    private static bool IsPair(string heading) => heading.Contains('>', StringComparison.Ordinal);
}
