namespace BranchCut.Peers.Tests;

/// <summary>Writes tiny MPS texts. Within a section, commas separate the lines.</summary>
internal static class Mps
{
    /// <summary>Minimize 3x + 2y with 2x + 2y ≥ 5 and y ≤ 1: the relaxation gives 6.5, and x = 2, y = 1 gives 8.</summary>
    public static string Cover { get; } = Text("G r", "x cost 3, x r 2, y cost 2, y r 2", "r 5", "UP b x 10, UP b y 1");

    public static string Text(
        string rows, string integers, string sides, string bounds, string ranges = "", string continuous = "", bool maximize = false)
    {
        string[] lines =
        [
            "NAME tiny",
            .. maximize ? ["OBJSENSE", "    MAX"] : Array.Empty<string>(),
            "ROWS",
            .. Lines($"N cost, {rows}", " "),
            "COLUMNS",
            .. Lines($"m1 'MARKER' 'INTORG', {integers}, m2 'MARKER' 'INTEND', {continuous}", "    "),
            "RHS",
            .. Lines(sides, "    rhs "),
            "RANGES",
            .. Lines(ranges, "    range "),
            "BOUNDS",
            .. Lines(bounds, " "),
            "ENDATA\n",
        ];
        return string.Join('\n', lines);
    }

    private static IEnumerable<string> Lines(string list, string prefix) =>
        list.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Select(line => prefix + line);
}
