using System.Text.Json.Nodes;

namespace BranchCut.Cli;

/// <summary>The command of a problem from a user's library.</summary>
internal sealed class DefinedCommand(ProblemDefinition definition) : CapacityCommand(definition.Name, definition.Title, definition.Unit)
{
    private readonly InstanceFlags instanceFlags = new();
    private readonly List<Flag> flags = [.. definition.Options.Select(FlagOf)];

    protected override string? WhyNoLimits => "the problem itself says which paths a demand may take";

    public override IEnumerable<ListedFormulation> List()
    {
        var network = new Network("example", [new Node(0, "A", null), new Node(1, "B", null)], [new Link(0, 0, 1, 1)]);
        try
        {
            var posed = new PosedProblem(definition, new ProblemInput(network, [new Demand(0, 1, 1)], new Dictionary<string, string>()));
            var formulations = ListFor(posed.Capacity);
            formulations.ForEach(formulation => posed.Configure(formulation.Solver));
            return formulations;
        }
        catch (InputException)
        {
            // The problem needs an option or another network, so only the core's plug-ins can be shown.
            return base.List();
        }
    }

    protected override void AddOptions(Command command)
    {
        instanceFlags.AddTo(command);
        flags.ForEach(command.Add);
    }

    protected override CapacityCase Pose(ParseResult parsed)
    {
        var instance = instanceFlags.Read(parsed, usesDeviations: true, usesLoads: true);
        var values = flags.Where(flag => flag.Text(parsed) is not null).ToDictionary(flag => flag.Name, flag => flag.Text(parsed)!);
        var posed = new PosedProblem(definition, new ProblemInput(instance.Network, instance.Demands, values));
        return new CapacityCase(posed.Capacity, instance.Notes, posed.CreateResult)
        {
            Configure = posed.Configure,
            Particulars = () => new JsonObject
            {
                ["input"] = InstanceJson.Write(instance.Network, instance.Demands).With("name", (JsonNode)""),
                ["options"] = values.Select(option => $"{option.Key} {option.Value}").ToJson(),
            },
        };
    }

    private static Flag FlagOf(ProblemOption option) => option.Default is null
        ? new Flag(option.Name, "VALUE", option.Description) { Required = true }
        : new Flag(option.Name, "VALUE", $"{option.Description} Default: {option.Default}.");
}
