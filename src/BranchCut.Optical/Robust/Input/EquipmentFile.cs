namespace BranchCut.Optical;

/// <summary>Equipment as CSV: one setting a row. <c>max-fibers</c> with a source and a target limits the links between those.</summary>
internal static class EquipmentFile
{
    private const string MaxFibers = "max-fibers";

    public static Equipment Read(string file, Network network, List<string>? notes = null)
    {
        var table = Table.Read(file, "setting", "value");
        var columns = new Columns(table);
        var read = table.AllNotes();
        var equipment = new Equipment();
        var limits = new Dictionary<int, int>();
        var seen = new HashSet<string>();
        foreach (var row in table.Rows)
        {
            var typed = row.Text(columns.Setting);
            var name = string.Join('-', typed.ToLowerInvariant().Split([' ', '_', '-'], StringSplitOptions.RemoveEmptyEntries));
            var value = ValueOf(name, columns, row, read);
            var links = LinksOf(columns, row, network);
            if (links is not null && name != MaxFibers)
            {
                throw new InputException(row.Origin, $"\"{typed}\" cannot be set for one link; only {MaxFibers} can");
            }

            if (!seen.Add($"{name} {links?[0]}"))
            {
                throw new InputException(row.Origin, $"\"{typed}\" is set twice");
            }

            links?.ForEach(link => limits[link] = Limit(value, row.Origin));
            equipment = links is null ? With(equipment, name, typed, value, row.Origin) : equipment;
        }

        notes?.AddRange(read);
        return seen.Count > 0
            ? equipment with { MaxFibersByLink = limits }
            : throw new InputException(table.HeaderOrigin, "no setting follows the header");
    }

    // Only a spacing can be converted. A price in euros or a capacity in Gb/s has no fixed rate to dollars or DS3s.
    private static decimal ValueOf(string name, Columns columns, TableRow row, Notes notes)
    {
        var value = row.Number(columns.Value);
        var unit = columns.Unit is { } column ? row[column].ToString() : "";
        if (unit.Length == 0)
        {
            return value;
        }

        if (name.EndsWith("spacing", StringComparison.Ordinal))
        {
            // The cap is far out of the setting's range, and keeps the number within a decimal.
            return (decimal)Math.Clamp(LengthUnits.ToKm((double)value, unit, row.Origin, notes), -1e20, 1e20);
        }

        notes.AddOnce($"did not convert from the unit {Wording.Quote(unit)}: capacities are in DS3s, and prices in dollars");
        return value;
    }

    private static Equipment With(Equipment equipment, string name, string typed, decimal value, SourceLine origin)
    {
        if (name == MaxFibers)
        {
            return equipment with { MaxFibers = Limit(value, origin) };
        }

        var setting = EquipmentSetting.All.FirstOrDefault(setting => setting.Name == name) ?? throw new InputException(
            origin,
            $"unknown setting \"{typed}\"; the settings are {string.Join(", ", EquipmentSetting.All.Select(s => s.Name))}, {MaxFibers}");
        setting.Check((double)value, origin);
        return setting.Set(equipment, (double)value);
    }

    private static int Limit(decimal value, SourceLine origin) => decimal.IsInteger(value) && value is >= 0 and <= int.MaxValue
        ? (int)value
        : throw new InputException(
            origin, FormattableString.Invariant($"{MaxFibers} must be a whole number of at least 0, not \"{value}\""));

    private static List<int>? LinksOf(Columns columns, TableRow row, Network network)
    {
        string Cell(int? column) => column is { } known ? row[known].ToString() : "";
        if (Cell(columns.Source) == "" && Cell(columns.Target) == "")
        {
            RefuseUnheadedLink(columns, row, network);
            return null;
        }

        var source = network.Require(Cell(columns.Source), row.Origin);
        var target = network.Require(Cell(columns.Target), row.Origin);
        List<int> links = [.. network.ArcsOut(source).ToArray().Where(arc => network.Head(arc) == target).Select(Network.LinkOf)];
        return links.Count > 0 ? links : throw new InputException(row.Origin, $"there is no link from {network.Pair(source, target)}");
    }

    // A link under headings that are not known would otherwise make its limit that of all links.
    private static void RefuseUnheadedLink(Columns columns, TableRow row, Network network)
    {
        var cells = columns.Table.UnusedColumns().TakeWhile(column => column < row.Count).Select(column => row[column].ToString());
        if (cells.Sum(NodesIn) >= 2)
        {
            throw new InputException(row.Origin, $"the row {row.Quoted} names a link; put its ends under the headings source and target");
        }

        int NodesIn(string cell)
        {
            var parts = cell.Split(['-', '\u2013', '>', '<', '/', ','], StringSplitOptions.TrimEntries);
            return network.Find(cell) is not null ? 1 : parts.Count(part => network.Find(part) is not null);
        }
    }

    private sealed class Columns(Table table)
    {
        public Table Table { get; } = table;

        public int Setting { get; } = table.Column("setting")!.Value;

        public int Value { get; } = table.Column("value")!.Value;

        public int? Unit { get; } = table.Column("unit");

        public int? Source { get; } = table.Column("source");

        public int? Target { get; } = table.Column("target");
    }
}
