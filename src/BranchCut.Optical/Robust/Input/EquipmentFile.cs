namespace BranchCut.Optical;

/// <summary>Equipment as CSV: one setting a row. <c>max-fibers</c> with a source and a target limits the links between those.</summary>
internal static class EquipmentFile
{
    private const string MaxFibers = "max-fibers";

    public static Equipment Read(string file, Network network)
    {
        var table = Table.Read(file, "setting", "value");
        var equipment = new Equipment();
        var limits = new Dictionary<int, int>();
        var seen = new HashSet<string>();
        foreach (var row in table.Rows)
        {
            var typed = row.Text(table.Column("setting")!.Value);
            var name = string.Join('-', typed.ToLowerInvariant().Split([' ', '_', '-'], StringSplitOptions.RemoveEmptyEntries));
            var value = row.Number(table.Column("value")!.Value);
            var links = LinksOf(table, row, network);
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

        return seen.Count > 0
            ? equipment with { MaxFibersByLink = limits }
            : throw new InputException(table.HeaderOrigin, "no setting follows the header");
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

    private static List<int>? LinksOf(Table table, TableRow row, Network network)
    {
        string Cell(string name) => table.Column(name) is { } column ? row[column].ToString() : "";
        if (Cell("source") == "" && Cell("target") == "")
        {
            return null;
        }

        var source = network.Require(Cell("source"), row.Origin);
        var target = network.Require(Cell("target"), row.Origin);
        List<int> links = [.. network.ArcsOut(source).ToArray().Where(arc => network.Head(arc) == target).Select(Network.LinkOf)];
        return links.Count > 0 ? links : throw new InputException(row.Origin, $"there is no link from {network.Pair(source, target)}");
    }
}
