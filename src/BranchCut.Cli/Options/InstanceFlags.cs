namespace BranchCut.Cli;

/// <summary>The argument and options that name a network and its demands.</summary>
internal sealed class InstanceFlags
{
    private readonly Argument<string> network = NetworkArgument();
    private readonly Flag demands = new("--demands", "FILE|all-pairs", "Default: those in the network's file.");
    private readonly Flag defaultLength = new("--default-length", "KM", "The length of links that have none.");
    private readonly Flag unit = new("--unit", "U", "Turns each value into whole units: value / U, rounded up.");
    private readonly Option<bool> symmetric = new("--symmetric") { Description = "Adds each demand's reverse." };

    public static Argument<string> NetworkArgument() => new("NETWORK") { Description = "A file, or a built-in name such as nsfnet." };

    public void AddTo(Command command)
    {
        command.Add(network);
        command.Add(demands);
        command.Add(defaultLength);
        command.Add(unit);
        command.Add(symmetric);
    }

    /// <summary>Refuses the options about demands, where those come from elsewhere.</summary>
    public void ForbidDemands(ParseResult parsed, string reason)
    {
        demands.Forbid(parsed, reason);
        unit.Forbid(parsed, reason);
        if (parsed.GetValue(symmetric))
        {
            throw new InputException($"\"--symmetric\" {reason}");
        }
    }

    public Instance Read(ParseResult parsed) => InstanceReader.Read(
        parsed.GetValue(network)!,
        demands.Text(parsed),
        new ReadOptions
        {
            DefaultLength = defaultLength.Number(parsed, 0),
            Unit = unit.Decimal(parsed),
            Symmetric = parsed.GetValue(symmetric),
        });
}
