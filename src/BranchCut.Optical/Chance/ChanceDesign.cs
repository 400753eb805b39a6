namespace BranchCut.Optical;

/// <summary>Routes for the connections, and wavelengths for the arcs.</summary>
/// <param name="Wavelengths">By arc.</param>
/// <param name="Routes">Each demand's routes, in the order of its connections.</param>
public sealed record ChanceDesign(IReadOnlyList<int> Wavelengths, IReadOnlyList<RoutedDemand> Routes)
{
    /// <summary>The wavelengths of all arcs, installed ones too. Without link terms it is the objective.</summary>
    public long Cost => Wavelengths.Sum(count => (long)count);

    /// <summary>
    /// The connections on each arc, numbered in the order of the demands, and within a demand in the order of its routes.
    /// </summary>
    internal List<int>[] ConnectionsByArc()
    {
        var connections = Wavelengths.Select(_ => new List<int>()).ToArray();
        var first = 0;
        foreach (var (_, route, amount) in Routes.OrderBy(route => route.Demand))
        {
            foreach (var arc in route.Arcs)
            {
                connections[arc].AddRange(Enumerable.Range(first, amount));
            }

            first += amount;
        }

        return connections;
    }
}
