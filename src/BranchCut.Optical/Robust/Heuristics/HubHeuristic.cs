namespace BranchCut.Optical;

/// <summary>
/// A hose design from a much smaller problem: every node sends its bound to one hub. With those shares as the duals w, any two nodes can
/// reach each other through the hub. With single paths and linear costs such a tree is optimal (Goyal, Olver and Shepherd, 2013).
/// Each call solves this network loading problem for the next of the most central hubs.
/// </summary>
internal sealed class HubHeuristic(HoseCutFormulation formulation, HoseUncertainty hose) : IHeuristic
{
    private const int Hubs = 3;

    private readonly Provisioning provisioning = formulation.Provisioning;
    private readonly Network network = formulation.Network;
    private readonly int[] ends = [.. formulation.Pairs.SelectMany(pair => new[] { pair.Source, pair.Target }).Distinct()];
    private Queue<int>? hubs;

    // A case that is solved within seconds does not need it.
    public HeuristicSchedule Schedule { get; } = new() { NeedsLp = false, Share = 0.5, Slice = 400_000, Advance = 0 };

    // Where many pairs have no demand, meeting at a hub is a detour.
    private bool Suits => ends.Length > 2 && 10 * formulation.Pairs.Count >= 4 * ends.Length * (ends.Length - 1);

    public void Run(HeuristicContext context)
    {
        hubs ??= new Queue<int>(Suits ? MostCentral() : []);
        if (!hubs.TryDequeue(out var hub))
        {
            return;
        }

        int[] senders = [.. ends.Where(node => node != hub)];
        var demands = Array.ConvertAll(senders, node => new Demand(node, hub, (decimal)hose.Bounds![node]));
        if (LoadingProxy.Of(provisioning, demands, demands.Select(_ => RouteLimits.None)) is not { } plant)
        {
            return;
        }

        var inner = CapacitySolver.Formulate(plant, "paths");
        var result = InnerSearch.Solve(context, inner.Solver, Schedule.Slice);
        if (result.Solution is { } solution)
        {
            var routing = formulation.RoutingAt(context.Variables, PointOf(plant.DesignOf(inner.Decode(solution)), senders));
            formulation.Offer(context, routing, provisioning.Loads(routing));
        }
    }

    private IEnumerable<int> MostCentral()
    {
        var finder = new PathFinder(network);
        var rates = provisioning.Fibers.Terms.BanClosed(network.Links.Select(link => provisioning.Rate(link.Index)).ToList().ByArc());
        var distances = new double[network.Nodes.Count];
        double Remoteness(int hub)
        {
            finder.Distances(hub, rates, distances);
            return ends.Sum(node => hose.Bounds![node] * distances[node]);
        }

        return Enumerable.Range(0, distances.Length).Where(hub => double.IsFinite(Remoteness(hub))).OrderBy(Remoteness).Take(Hubs);
    }

    /// <summary>The senders' shares as duals, with a fiber on every link so that only these limit the routing.</summary>
    private double[] PointOf(CapacityDesign design, int[] senders)
    {
        var point = new double[formulation.Solver.Model.Variables.Count];
        Array.ForEach(formulation.Fibers, fibers => point[fibers.Index] = 1);
        foreach (var (demand, route, amount) in design.Routes)
        {
            foreach (var arc in route.Arcs)
            {
                point[formulation.Duals[Network.LinkOf(arc)][senders[demand]].Index] += amount / hose.Bounds![senders[demand]];
            }
        }

        return point;
    }
}
