using System.Globalization;

namespace BranchCut.Optical;

/// <summary>Scenarios as CSV: a column for each demand or connection, and a row of 0 and 1 for each scenario.</summary>
internal static class ScenarioFile
{
    public static Scenarios Read(string file, Network network, IReadOnlyList<Demand> demands, List<string>? notes = null)
    {
        DemandChecks.RequireEnds(network, demands);
        var connections = DemandChecks.RequireWhole(network, demands, "connections", ChanceProblem.MaxConnections);
        var headed = DemandColumns.Read(file);
        var table = headed.Table;
        var isPerConnection = headed.Positions.Count == connections && connections != demands.Count;
        var columns = headed.Match(network, isPerConnection ? PerConnection(demands) : demands);
        notes?.AddRange(table.AllNotes());
        if (Headings.Has(table.Header, Headings.For("weight")))
        {
            notes?.Add($"{file}: all scenarios count equally, whatever their weight; repeat a row to make it count more");
        }

        var cells = columns.ConvertAll(_ => new List<byte>());
        foreach (var row in table.Rows)
        {
            Scenarios.RequireSize(cells[0].Count + 1, connections, row.Origin);
            for (var k = 0; k < columns.Count; k++)
            {
                cells[k].Add(Bit(row, columns[k], table.Header[columns[k]]));
            }
        }

        var rows = cells.SelectMany((cell, k) => Enumerable.Repeat(cell.ToArray(), isPerConnection ? 1 : (int)demands[k].Value));
        return cells[0].Count > 0
            ? new Scenarios([.. rows], cells[0].Count)
            : throw new InputException(table.HeaderOrigin, "no scenario follows the header");
    }

    public static void Write(Scenarios scenarios, ChanceProblem problem, TextWriter writer)
    {
        scenarios.RequireConnections(problem);
        writer.Write(string.Join(',', PerConnection(problem.Demands)
            .Select(demand => LinksFile.Quoted(DemandColumns.Heading(problem.Network, demand)))) + "\n");
        for (var s = 0; s < scenarios.Count; s++)
        {
            for (var c = 0; c < scenarios.Connections; c++)
            {
                writer.Write(scenarios[s, c] ? '1' : '0');
                writer.Write(c + 1 < scenarios.Connections ? ',' : '\n');
            }
        }
    }

    private static List<Demand> PerConnection(IReadOnlyList<Demand> demands) =>
        [.. demands.SelectMany(demand => Enumerable.Repeat(demand, (int)demand.Value))];

    private static byte Bit(TableRow row, int column, string heading) => row[column] switch
    {
        "0" or "FALSE" or "False" or "false" => 0,
        "1" or "TRUE" or "True" or "true" => 1,
        var other when double.TryParse(other.ToString().Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            && value is 0 or 1 => (byte)value,
        var other => throw new InputException(
            row.Origin, $"the entry for \"{heading}\" must be 0 or 1, not \"{other[..Math.Min(40, other.Length)]}\""),
    };
}
