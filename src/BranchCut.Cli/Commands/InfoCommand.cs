using System.Text.Json.Nodes;

namespace BranchCut.Cli;

internal static class InfoCommand
{
    public static Command Create(Terminal terminal)
    {
        var flags = new InstanceFlags();
        var json = new Option<bool>("--json") { Description = "Prints JSON." };
        var command = new Command("info", "Shows what is read from a network and its demands, and what is assumed.");
        flags.AddTo(command);
        command.Add(json);
        command.SetAction(parsed =>
        {
            Show(flags.Read(parsed, usesDeviations: true, usesLoads: true), parsed.GetValue(json), terminal);
            return ExitCode.Success;
        });
        return command;
    }

    private static void Show(Instance instance, bool asJson, Terminal terminal)
    {
        var network = instance.Network;
        var facts = new JsonObject
        {
            ["name"] = network.Name,
            ["nodes"] = network.Nodes.Count,
            ["links"] = network.Links.Count,
            ["demands"] = instance.Demands.DistinctBy(demand => new { demand.Source, demand.Target }).Count(),
            ["traffic"] = instance.Demands.Sum(demand => (double)demand.Value),
            ["components"] = Connectivity.Components(network).Distinct().Count(),
            ["bridges"] = Connectivity.Bridges(network).Count,
        };
        if (asJson)
        {
            facts["notes"] = new JsonArray([.. instance.Notes.Select(note => (JsonNode)note)]);
            terminal.Out.WriteLine(facts.ToString());
            return;
        }

        terminal.PrintTable(
            [.. facts.Select(fact => new[] { fact.Key, $"{fact.Value}" }), .. instance.Notes.Select(note => new[] { "note", note })]);
    }
}
