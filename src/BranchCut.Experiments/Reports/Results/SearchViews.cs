using BranchCut.Experiments.Documents;

namespace BranchCut.Experiments.Reports;

/// <summary>How a run went: its bounds over time, its plug-ins, and what it ran with.</summary>
internal static class SearchViews
{
    private const int MostCharted = 12;

    public static IEnumerable<Block> Of(Field file, ProblemTerms terms)
    {
        var statistics = file["statistics"];
        if (statistics.IsMissing)
        {
            yield break;
        }

        if (statistics["history"].Select(point => point) is [_, ..] history)
        {
            yield return Bounds(file, history, terms);
        }

        // A run of several searches lists a plug-in once for each.
        var plugins = statistics["plugins"].Select(plugin => plugin)
            .GroupBy(plugin => $"{plugin["name"].Text} ({plugin["kind"].Text})", (name, entries) => new Plugin(name, [.. entries]))
            .Where(plugin => plugin.Sum("calls") + plugin.Sum("incumbents") > 0)
            .OrderByDescending(plugin => plugin.Sum("seconds"))
            .ToList();
        if (plugins.Count > 0)
        {
            yield return Times(plugins, statistics["lpSeconds"].Number);
            yield return Table(plugins);
        }
    }

    // The lines end at the run's own figures, which a later stage may have improved.
    private static Chart Bounds(Field file, List<Field> history, ProblemTerms terms)
    {
        var end = history.Select(point => point["seconds"].Number).Append(file["statistics"]["searchSeconds"].Number).Max();
        Series Steps(string name, string field) => new(
            name,
            [
                .. history.Where(point => !point[field].IsMissing).Select(point => new Point(point["seconds"].Number, point[field].Number)),
                .. file[field].OptionalNumber is { } last ? [new Point(end, last)] : Array.Empty<Point>(),
            ],
            Mark.Steps);
        Series[] series = [Steps("Best design", "objective"), Steps("Bound", "bound")];
        var time = new Axis("Time (s)") { Minimum = 0 };
        var value = new Axis(terms.WithUnit("Objective"));
        var chart = new Chart("bounds", "Bounds over time", time, value, [.. series.Where(line => line.Points.Count > 0)]);
        return file["objective"].OptionalNumber is { } objective ? Cropped(chart, objective, file["bound"].OptionalNumber) : chart;
    }

    // A first design or bound that is far off would press all the later steps into one line.
    private static Chart Cropped(Chart chart, double objective, double? bound)
    {
        var reach = Math.Max(Math.Abs(objective) / 4, 2 * Math.Abs(objective - bound ?? 0));
        var values = chart.Series.SelectMany(series => series.Points).Select(point => point.Y).ToList();
        var near = values.FindAll(value => Math.Abs(value - objective) <= reach);
        if (near.Count == values.Count || near.Distinct().Count() < 4)
        {
            return chart;
        }

        var scale = Scale.For(chart.Y, near);
        return chart with { Y = chart.Y with { Minimum = scale.Low, Maximum = scale.High }, Notes = ["Early values lie beyond the axis."] };
    }

    private static Chart Times(List<Plugin> plugins, double lpSeconds)
    {
        var shown = plugins.Take(MostCharted).ToList();
        var names = new Axis("Plug-in") { Categories = shown.ConvertAll(plugin => plugin.Name) };
        var bars = new Series("", [.. shown.Select((plugin, row) => new Point(plugin.Sum("seconds"), row))], Mark.Bars);
        return new Chart("plugin-time", "Time by plug-in", new Axis("Time (s)"), names, [bars])
        {
            Notes = [$"A plug-in's time includes the LPs that it solved. All LPs together took {Cell.Of(lpSeconds, 2).Text} s."],
        };
    }

    private static Sheet Table(List<Plugin> plugins)
    {
        string[] counts = ["calls", "found", "kept", "incumbents"];
        IReadOnlyList<Cell> Row(Plugin plugin) =>
            [plugin.Name, Cell.Of(plugin.Sum("seconds"), 3), .. counts.Select(count => Cell.Of(plugin.Sum(count)))];
        return new Sheet("plugins", "Plug-ins", ["Plug-in", "Time (s)", "Calls", "Found", "Kept", "Incumbents"], [.. plugins.Select(Row)]);
    }

    public static Sheet[] Setup(Field file)
    {
        var rows = new List<IReadOnlyList<Cell>>();
        void Add(string label, Field part, string name, Func<Field, string> show)
        {
            if (!part.IsMissing && !part[name].IsMissing)
            {
                rows.Add([label, show(part[name])]);
            }
        }

        static string Text(Field field) => field.Text;
        static string Number(Field field) => Amounts.Of(field.Number).Text;
        static string List(Field field) => string.Join(", ", field.Select(Text).DefaultIfEmpty("none"));
        var settings = file["settings"];
        Add("Method", file, "method", Text);
        Add("Formulation", settings, "formulation", Text);
        Add("Rows", file["statistics"], "rows", Number);
        Add("Columns", file["statistics"], "columns", Number);
        Add("Branching", settings, "branching", Text);
        Add("Node selection", settings, "nodeSelection", Text);
        Add("Separators", settings, "separators", List);
        Add("Heuristics", settings, "heuristics", List);
        Add("Time limit (s)", settings, "timeLimit", Number);
        Add("Node limit", settings, "nodeLimit", Number);
        Add("Gap limit", settings, "gap", Number);
        Add("Threads", settings, "threads", Number);
        Add("Seed", settings, "seed", field => Number(field).Replace(",", ""));
        Add("BranchCut", file["host"], "branchcut", Text);
        Add("HiGHS", file["host"], "highs", Text);
        Add("System", file["host"], "system", Text);
        Add("Cores", file["host"], "cores", Number);
        return rows.Count == 0 ? [] : [new Sheet("settings", "Settings and host", ["Setting", "Value"], rows)];
    }

    private sealed record Plugin(string Name, List<Field> Entries)
    {
        public double Sum(string field) => Entries.Sum(entry => entry[field].Number);
    }
}
