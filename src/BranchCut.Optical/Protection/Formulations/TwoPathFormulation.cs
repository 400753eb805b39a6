namespace BranchCut.Optical;

/// <summary>
/// What the flow formulations become under a limit on hops or km: a flow of two lightpaths cannot say how long each is, so each request
/// has a <see cref="SinglePath"/> for its working path and another for its backup.
/// </summary>
internal sealed class TwoPathFormulation : ProtectionFormulation
{
    private readonly List<Request> requests = [];

    public TwoPathFormulation(ProtectionProblem problem, Reductions reductions = Reductions.On)
        : base(problem, allowed: null, reductions)
    {
        var layers = problem.Layers;
        ModelSize.Require(12.0 * problem.Requests * Network.ArcCount * layers, "the formulation \"route\" is far smaller");
        foreach (var commodity in problem.Commodities.SelectMany(commodity => Enumerable.Repeat(commodity, commodity.Amount)))
        {
            SinglePath Add(string role) => new(Model, Network, commodity, $"{role}_{requests.Count}", layers);
            var request = new Request(commodity, Add("working"), Add("backup"));
            for (var arc = 0; arc < Network.ArcCount; arc += 2)
            {
                Model.Add(request.On(arc).Sum() + request.On(Network.Reverse(arc)).Sum() <= 1, $"apart_{requests.Count}_{arc}");
            }

            requests.Add(request);
        }

        var paths = requests.SelectMany(request => new[] { request.Working, request.Backup }).ToList();
        for (var channel = 0; channel < Network.ArcCount * layers; channel++)
        {
            Deadline.Check();
            Model.Add(Fits(channel, paths.Select(path => path.Takes[channel % layers][channel / layers])), $"capacity_{channel}");
        }

        Describe(DemandFlows.Listed(requests.ConvertAll(request => request.Commodity), (k, arc) => requests[k].On(arc)));
    }

    public override Decoded Decode(Solution solution)
    {
        ProtectedRoute RouteOf(Request request)
        {
            var working = request.Working.LayerAt(solution);
            var backup = request.Backup.LayerAt(solution);
            var pair = new PathPair(request.Working.RouteAt(solution.Values, working), request.Backup.RouteAt(solution.Values, backup));
            var route = pair.For(request.Commodity, 1);
            return Problem.HasConversion ? route : route with { Wavelength = working, BackupWavelength = backup };
        }

        return new Decoded(solution.Objective, Problem.Design(requests.Select(RouteOf)));
    }

    protected override IEnumerable<Term> ValuesOf(IReadOnlyList<ProtectedRoute> routes, Func<Column, Variable> addColumn) =>
        routes.OrderBy(route => route.Demand)
            .SelectMany(route => Enumerable.Repeat(route, route.Amount))
            .Zip(requests, (route, request) => request.Working.ValuesOf(route.Path, route.Wavelength ?? 0)
                .Concat(request.Backup.ValuesOf(route.Backup, route.BackupWavelength ?? 0)))
            .SelectMany(terms => terms);

    private sealed record Request(Commodity Commodity, SinglePath Working, SinglePath Backup)
    {
        public IEnumerable<Variable> On(int arc) => Working.On(arc).Concat(Backup.On(arc));
    }
}
