namespace BranchCut.Optical;

/// <summary>
/// The link failures of a verified design. A request that is hit switches to its backup, which shares no link with its working path
/// and has its own wavelengths, so none is lost.
/// </summary>
internal sealed class ProtectionFailures(Network network, ProtectionDesign design) : FailureStudy(network, WorkingRoutesOf(design))
{
    protected override LinkFailure Cut(int link, RunSettings? settings, CancellationToken cancellation) =>
        new(link, Routes.Where(route => Crosses(route, link)).Sum(route => route.Amount), Lost: 0, Carries: true);

    private static StoredRoute[] WorkingRoutesOf(ProtectionDesign design) =>
        [.. design.Routes.Select(route => new StoredRoute(route.Demand, RouteRole.Working, route.Path, route.Amount))];
}
