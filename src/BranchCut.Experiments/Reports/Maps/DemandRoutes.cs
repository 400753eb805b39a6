namespace BranchCut.Experiments.Reports;

/// <summary>What picking a demand shows.</summary>
internal sealed record DemandRoutes(string Label, int Source, int Target, IReadOnlyList<ShownRoute> Routes);

/// <summary>A path that a demand takes.</summary>
/// <param name="Role">What it is for.</param>
/// <param name="Path">Null for a blocked lightpath that has none.</param>
/// <param name="Share">Its part of the demand, which sets its width.</param>
/// <param name="Caption">What it carries, in words.</param>
internal sealed record ShownRoute(RouteRole Role, Route? Path, double Share, string Caption);
