using System.Text.Json;
using System.Text.Json.Nodes;

namespace BranchCut.Cli;

/// <summary>An analysis's rows and totals, shown as JSON or as the same in two tables.</summary>
internal sealed record Findings(string RowsName, List<JsonObject> Rows, JsonObject Totals)
{
    public void Print(Terminal terminal, bool asJson)
    {
        if (asJson)
        {
            Totals[RowsName] = new JsonArray([.. Rows]);
            terminal.Out.WriteLine(Totals);
            return;
        }

        if (Rows.Count > 0)
        {
            terminal.PrintTable(
                [[.. Rows[0].Select(cell => Words(cell.Key))], .. Rows.Select(row => row.Select(cell => Text(cell.Value)).ToArray())]);
        }

        if (Totals.Count > 0)
        {
            terminal.Print();
            terminal.PrintTable([.. Totals.Select(total => new[] { Words(total.Key), Text(total.Value) })]);
        }
    }

    private static string Words(string name) => JsonNamingPolicy.KebabCaseLower.ConvertName(name).Replace('-', ' ');

    private static string Text(JsonNode? value) =>
        value is null ? "-" : value.AsValue().TryGetValue<double>(out var number) ? Figures.Value(number) : value.ToString();
}
