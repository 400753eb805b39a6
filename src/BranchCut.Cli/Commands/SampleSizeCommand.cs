using System.Globalization;
using System.Text.Json.Nodes;

namespace BranchCut.Cli;

internal static class SampleSizeCommand
{
    public static Command Create(Terminal terminal)
    {
        var network = InstanceFlags.NetworkArgument();
        var alpha = new Flag("--alpha", "A", "The blocking probability allowed.") { Required = true };
        var gamma = new Flag("--gamma", "G", "The share of overflows allowed in the sample, below alpha. Default: 0.");
        var choices = new Flag("--choices", "N", "The number of capacities that a link can have in one direction. Default: 100.");
        var risk = new Flag("--risk", "D", "The probability that the guarantee fails. Default: 1e-10.");
        var json = new Option<bool>("--json") { Description = "Prints JSON." };
        var command = new Command("sample-size", "Prints how many scenarios guarantee that a sample's design meets alpha.")
        {
            network, alpha, gamma, choices, risk, json,
        };
        command.SetAction(parsed =>
        {
            var size = SampleSize.Sufficient(
                alpha.Decimal(parsed)!.Value,
                gamma.Decimal(parsed) ?? 0,
                InstanceReader.Read(parsed.GetValue(network)!).Network.ArcCount,
                (int?)choices.Whole(parsed, 1, int.MaxValue) ?? 100,
                risk.Number(parsed, 0, 1) ?? 1e-10);
            terminal.Print(
                parsed.GetValue(json)
                    ? new JsonObject { ["scenarios"] = size }.ToJsonString()
                    : size.ToString("0", CultureInfo.InvariantCulture));
            return ExitCode.Success;
        });
        return command;
    }
}
