using System.Globalization;

namespace BranchCut.Experiments.Papers;

/// <summary>A row of figures that a paper printed, from <c>data/papers</c>. Those files have no quoted cells.</summary>
internal sealed class Published(OrderedDictionary<string, string> cells)
{
    public string this[string column] => cells[column];

    public static List<Published> Read(string name)
    {
        using var stream = typeof(Published).Assembly.GetManifestResourceStream($"papers/{name}.csv")
            ?? throw new InvalidOperationException($"There are no published figures named {name}.");
        using var reader = new StreamReader(stream);
        var lines = reader.ReadToEnd().Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        var header = lines[0].Split(',');
        return [.. lines.Skip(1).Select(line => new Published(new(header.Zip(line.Split(','), KeyValuePair.Create))))];
    }

    /// <summary>The row whose first cells are these keys, if the paper has one.</summary>
    public static Published? Find(string name, params object[] keys) => Read(name).Find(row => row.StartsWith(keys));

    /// <summary>A figure from a paper's running text.</summary>
    public static double Quoted(string name) => Find("quoted", name)!.Number("value")!.Value;

    public double? Number(string column) => this[column] is [_, ..] text ? double.Parse(text, CultureInfo.InvariantCulture) : null;

    private bool StartsWith(object[] keys) =>
        cells.Values.Take(keys.Length).SequenceEqual(keys.Select(key => Convert.ToString(key, CultureInfo.InvariantCulture)));
}
