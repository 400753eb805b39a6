using BranchCut.Networks;
using BranchCut.Optical;

namespace BranchCut.Cli.Tests;

/// <summary>Buy 100G and 400G lines for the links, such that those at each node fit in one router.</summary>
public sealed class ChassisProblem() : ProblemDefinition("chassis", "Lines between routers of limited size")
{
    private static readonly ProblemOption Chassis = new("--chassis", "The Gb/s of all lines at one node.", Default: "3200");
    private static readonly ProblemOption Reach = new("--reach", "The most km of a 400G line.", Default: "600");

    public override string Unit => "dollars";

    public override IReadOnlyList<ProblemOption> Options => [Chassis, Reach];

    public override CapacityProblem Pose(ProblemInput input)
    {
        var reach = input.Number(Reach, 0, 1e5);
        var offers = input.Network.Links.Select(link => OfferOn(link, reach));
        return new CapacityProblem(Name, input.Network, input.Demands, [.. offers], LinkSharing.EachDirection);
    }

    public override void Configure(ProblemInput input, Solver solver, NetworkModel meaning)
    {
        foreach (var node in input.Network.Nodes)
        {
            var lines = LinksAt(input.Network, node).Sum(link => meaning.CapacityByLink[link.Index]);
            solver.Model.Add(lines <= ChassisOf(input), $"chassis_{node.Index}");
        }
    }

    public override IEnumerable<string> FindFaults(ProblemInput input, CapacityProblem problem, CapacityDesign design)
    {
        var uses = CapacityVerifier.UsesOf(problem, design);
        foreach (var node in input.Network.Nodes)
        {
            var lines = LinksAt(input.Network, node).Sum(link => uses[link.Index].Capacity);
            if (lines > ChassisOf(input))
            {
                yield return $"The router at {node.Name} has {lines} Gb/s of lines, more than its chassis holds.";
            }
        }
    }

    private static LinkOffer OfferOn(Link link, double reach)
    {
        var km = link.Length ?? throw new InputException("every link needs a length; --default-length gives one");
        var slow = new CapacityModule(Size: 100, Price: 500 + km);
        var fast = new CapacityModule(Size: 400, Price: 1500 + km);
        return new LinkOffer(km <= reach ? [slow, fast] : [slow]);
    }

    private static double ChassisOf(ProblemInput input) => input.Number(Chassis, 0, 1e9);

    private static IEnumerable<Link> LinksAt(Network network, Node node) =>
        network.Links.Where(link => link.Source == node.Index || link.Target == node.Index);
}
