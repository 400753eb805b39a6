namespace BranchCut.Cli;

internal static class TrafficCommand
{
    public static Command Create(Terminal terminal)
    {
        var networkName = InstanceFlags.NetworkArgument();
        var load = new Flag("--load", "RHO", "The lightpaths for each ordered pair of nodes, on average.") { Required = true };
        var seed = new Flag("--seed", "N", "The seed of the draw. Default: 1.");
        var command = new Command("traffic", "Prints random lightpaths between uniformly chosen pairs, as a demands file.")
        {
            networkName, load, seed,
        };
        command.SetAction(parsed =>
        {
            var network = InstanceReader.Read(parsed.GetValue(networkName)!).Network;
            var demands = RwaTraffic.Draw(network, load.Number(parsed, 0)!.Value, (int?)seed.Whole(parsed, 0, int.MaxValue) ?? 1);
            string Quoted(int node) => $"\"{network.NameOf(node).Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
            terminal.Print("source,target,value");
            foreach (var demand in demands)
            {
                terminal.Print($"{Quoted(demand.Source)},{Quoted(demand.Target)},{demand.Value}");
            }

            return ExitCode.Success;
        });
        return command;
    }
}
