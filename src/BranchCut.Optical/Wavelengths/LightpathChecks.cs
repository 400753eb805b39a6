namespace BranchCut.Optical;

/// <summary>Checks what a user gives to a <see cref="WavelengthSearch"/>.</summary>
internal static class LightpathChecks
{
    private const long MaxChannels = 100_000_000;

    /// <exception cref="ArgumentException">Something is wrong, and the message says what.</exception>
    public static IReadOnlyList<Lightpath> Require(
        Network network, int wavelengths, IReadOnlyList<int> fibers, IReadOnlyList<Lightpath> lightpaths)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(wavelengths, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(wavelengths, MaxChannels / Math.Max(1, network.ArcCount));
        if ((fibers.Count != network.ArcCount && fibers.Count != network.Links.Count) || fibers.Any(count => count < 0))
        {
            throw new ArgumentException(
                $"Expected a number of at least 0 for each of the {network.ArcCount} arcs or {network.Links.Count} links.", nameof(fibers));
        }

        for (var index = 0; index < lightpaths.Count; index++)
        {
            if (FindFault(network, lightpaths, index) is { } fault)
            {
                throw new ArgumentException($"Lightpath {index} {fault}.", nameof(lightpaths));
            }
        }

        return lightpaths;
    }

    private static string? FindFault(Network network, IReadOnlyList<Lightpath> lightpaths, int index)
    {
        var lightpath = lightpaths[index];
        if (NodesOf(network, lightpath.Route) is not [var source, .., var target])
        {
            return $"has the route {lightpath.Route}, which is no simple path";
        }

        bool Joins(Route route) => NodesOf(network, route) is [var first, .., var last] && first == source && last == target;
        if (lightpath.Choices?.FirstOrDefault(route => !Joins(route)) is { } stray)
        {
            return $"has the choice {stray}, which is no simple path between its ends";
        }

        if (lightpath.Wavelength < 0)
        {
            return $"has the wavelength {lightpath.Wavelength}";
        }

        if (lightpath.Limits.MaxLength is not null && network.Links.Any(link => link.Length is null))
        {
            return "has a limit on its length, but a link has no length";
        }

        if (lightpath.Partner is not { } other)
        {
            return null;
        }

        if (other == index || lightpaths.ElementAtOrDefault(other)?.Partner != index)
        {
            return $"has the partner {other}, which is no other lightpath that names it in turn";
        }

        return LinksOf(lightpath).Intersect(LinksOf(lightpaths[other])).Any() ? $"shares a link with its partner {other}" : null;
    }

    private static IEnumerable<int> LinksOf(Lightpath lightpath) => lightpath.Route.Arcs.ToArray().Select(Network.LinkOf);

    /// <summary>The nodes of a simple path, or none if the route is not one.</summary>
    private static int[] NodesOf(Network network, Route route)
    {
        var arcs = route.Arcs.ToArray();
        if (arcs is [] || Array.Exists(arcs, arc => (uint)arc >= network.ArcCount))
        {
            return [];
        }

        int[] nodes = [network.Tail(arcs[0]), .. arcs.Select(network.Head)];
        return arcs.Select(network.Tail).SequenceEqual(nodes[..^1]) && nodes.Distinct().Count() == nodes.Length ? nodes : [];
    }
}
