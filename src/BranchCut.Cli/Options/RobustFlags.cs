namespace BranchCut.Cli;

/// <summary>The options that describe a robust problem, apart from its uncertainty.</summary>
internal sealed class RobustFlags
{
    private readonly InstanceFlags instanceFlags = new();
    private readonly Flag matrices = new(
        "--matrices", "FOLDER", "Derives the demands and their uncertainty from measured traffic matrices.");
    private readonly Flag equipment = new("--equipment", "FILE", "CSV with setting,value: capacities, prices, spacings and fiber limits.");
    private readonly Flag paths = new("--paths", "K", "Keeps each demand's K shortest paths. Default: all paths.");
    private readonly Flag demandScale = new("--demand-scale", "F", "Multiplies values, deviations and hose bounds.");
    private readonly Flag distanceScale = new("--distance-scale", "F", "Multiplies lengths.");

    public void AddTo(Command command)
    {
        instanceFlags.AddTo(command);
        Array.ForEach<Option>([matrices, equipment, paths, demandScale, distanceScale], command.Add);
    }

    public RobustProblem Read(
        ParseResult parsed,
        List<string> notes,
        Func<Network, TrafficHistory?, Uncertainty> uncertaintyOf,
        bool usesDeviations = true,
        PlanningFlags? planning = null)
    {
        var instance = instanceFlags.Read(parsed, usesDeviations);
        notes.AddRange(instance.Notes);
        var network = instance.Network.Scale(distanceScale.Decimal(parsed) ?? 1);
        TrafficHistory? history = null;
        if (matrices.Text(parsed) is { } folder)
        {
            instanceFlags.ForbidDemands(parsed, "cannot go with --matrices");
            history = TrafficHistory.Read(folder, network);
            notes.AddRange(history.Notes);
            notes.Add(
                $"from {history.Count} matrices: a value is a pair's mean, a deviation reaches its peak, a hose bound is a node's peak");
        }

        var factor = demandScale.Decimal(parsed) ?? 1;
        var uncertainty = uncertaintyOf(network, history);
        return new RobustProblem(
            network,
            (history?.Demands ?? instance.Demands).Scale(factor),
            uncertainty is HoseUncertainty hose ? hose.Scale(factor) : uncertainty,
            equipment.Text(parsed) is { } file ? EquipmentFile.Read(file, network, notes) : null,
            (int?)paths.Whole(parsed, 1, int.MaxValue))
        {
            Links = planning?.Links(parsed, network, notes) ?? LinkTerms.None,
            Limits = planning?.Limits(parsed) ?? RouteLimits.None,
        };
    }
}
