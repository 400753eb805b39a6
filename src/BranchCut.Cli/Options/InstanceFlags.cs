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

    /// <summary>Reads the instance, with a note for each optional column of the demands that is given but not used.</summary>
    public Instance Read(ParseResult parsed, bool usesDeviations = false, bool usesLoads = false)
    {
        var options = new ReadOptions
        {
            DefaultLength = defaultLength.Number(parsed, 0),
            Unit = unit.Decimal(parsed),
            Symmetric = parsed.GetValue(symmetric),
        };
        var instance = InstanceReader.Read(parsed.GetValue(network)!, demands.Text(parsed), options);
        return instance with { Notes = [.. instance.Notes, .. NotesOn(instance.Demands, usesDeviations, usesLoads)] };
    }

    private static IEnumerable<string> NotesOn(IReadOnlyList<Demand> demands, bool usesDeviations, bool usesLoads)
    {
        if (!usesDeviations && demands.Any(demand => demand.Deviation is not null))
        {
            yield return "ignored the demands' column \"deviation\", which only robust with --uncertainty interval uses";
        }

        if (!usesLoads && demands.Any(demand => demand.Load is not null))
        {
            yield return "ignored the demands' column \"load\", which only chance without --load uses";
        }

        var pairs = demands.Select(demand => new { demand.Source, demand.Target }).ToHashSet();
        if (demands.Count > 0 && !demands.Any(demand => pairs.Contains(new { Source = demand.Target, Target = demand.Source })))
        {
            yield return "each pair of nodes has a demand in one direction only; --symmetric adds the reverse ones";
        }
    }
}
