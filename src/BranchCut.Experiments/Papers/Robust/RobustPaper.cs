namespace BranchCut.Experiments.Papers;

/// <summary>Karasan, Pınar and Yaman, none of whose instances could be had.</summary>
internal static class RobustPaper
{
    public const string Equipment = "equipment";
    public const string Lightpaths = "europe28.lightpaths";

    public static StandIn Kl { get; } = Ds3("kl", "germany17");

    public static StandIn Da { get; } = Ds3("da", "europe28");

    /// <summary>The instances of Kennington et al., which come with five scenarios.</summary>
    public static IReadOnlyList<StandIn> WithScenarios { get; } = [Kl, Da];

    /// <summary>The instances of Table 1, each with the built-in that is nearest in size and not taken.</summary>
    public static IReadOnlyList<StandIn> Instances { get; } =
    [
        Kl, Ds3("data1", "us14"), Ds3("data2", "eurocore"), Ds3("data3", "europe28"), new("data4", "europe28", Lightpaths),
    ];

    public static Paper Paper { get; } = new(
        "robust",
        "Karasan, Pınar and Yaman",
        "Robust DWDM routing and provisioning under polyhedral demand uncertainty",
        [
            new("table-1", RobustTables.Instances),
            new("figure-1", _ => [ShortfallFigure.Draw()]),
            new("table-2", study => RobustTables.Inequalities(study, 2, "hose")),
            new("table-3", BudgetTable.LayOut),
            new("table-4", study => RobustTables.Inequalities(study, 4, "interval")),
            new("regret-ratio", RegretTable.LayOut),
            new("price-of-robustness", PriceTable.LayOut),
        ])
    {
        Inputs = [.. Instances.Append(Da).SelectMany(instance => instance.Inputs), Equipment, "kl-scenarios", "da-scenarios"],
    };

    private static StandIn Ds3(string name, string network) => new(name, network, $"{network}.ds3");
}
