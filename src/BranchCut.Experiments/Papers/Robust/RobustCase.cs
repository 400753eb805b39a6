using BranchCut.Experiments.Campaigns;

namespace BranchCut.Experiments.Papers;

/// <summary>An instance of the robust paper with its equipment and scenarios, and the runs on it.</summary>
internal sealed class RobustCase
{
    // Those of the default formulation that the paper's models do not have by default.
    private static readonly string[] OurPlugIns = ["--with", "cutset,partition,residual-capacity,neighborhood,peak-loading"];

    private readonly Study study;
    private readonly string? equipment;
    private readonly string? scenarios;

    public RobustCase(Study study, StandIn standIn)
    {
        this.study = study;
        Subject = study.Load(standIn);
        equipment = study.Input(RobustPaper.Equipment);
        scenarios = study.Input($"{standIn.Name}-scenarios");
        if (equipment is not null)
        {
            // A bad file should show now, and not when its first run has its turn.
            Equipment.Read(equipment, Subject.Instance.Network);
        }
    }

    public Subject Subject { get; }

    public bool HasScenarios => scenarios is not null;

    public bool HasComparableCosts => Subject.IsPapers && equipment is not null;

    public bool HasComparableRegrets => HasComparableCosts && HasScenarios;

    /// <summary>
    /// The paper's sigmas turn its raw files into DS3s and km. The stand-ins are in those units already, but for one that counts
    /// lightpaths. Read as DS3s it would leave every fiber nearly empty, unlike any instance of the paper.
    /// </summary>
    public string DemandScale => Subject.IsPapers || CountsLightpaths ? Subject.Paper["demand-scale"] : "1";

    public string DistanceScale => Subject.IsPapers ? Subject.Paper["distance-scale"] : "1";

    public string[] Arguments =>
    [
        .. Subject.Arguments, "--demand-scale", DemandScale, "--distance-scale", DistanceScale,
        .. equipment is null ? [] : new[] { "--equipment", equipment },
    ];

    /// <summary>The options that give every analysis of regret the same scenarios.</summary>
    public string[] Scenarios =>
        ["--scenarios", scenarios ?? study.AddFile($"{Subject.Name}-scenarios.csv", new ScenarioLadder(Subject.Instance).Scenarios())];

    private bool CountsLightpaths => Subject.Arguments.Contains(RobustPaper.Lightpaths);

    /// <summary>The run with the default formulation.</summary>
    public Reading Best(string uncertainty) => Solve(uncertainty, "default", [], study.Seconds("the default formulation", 120, 7));

    public Reading ByModel(string uncertainty, string model, Aids aids)
    {
        string[] options = ["--formulation", model, .. aids == Aids.Ours ? OurPlugIns : aids.Options()];
        return Solve(uncertainty, $"{model}-{aids.Name()}", options, study.Seconds("Model 1 or 2", 120, 3));
    }

    /// <summary>A run of <c>analyze</c>, whose time limit holds for each of its searches.</summary>
    public Reading Analyze(string analysis, string[] arguments, int searches, double seconds, Reading? design = null, string? name = null)
    {
        string[] command = ["analyze", analysis, .. design is null ? Arguments : [design.Run.ResultPath], .. arguments];
        return study.Add(PlannedRun.Search(Subject.Name, name ?? analysis, command, new RunLimits(seconds)) with
        {
            Limits = new RunLimits(searches * seconds) { CapSeconds = (searches * ((1.5 * seconds) + 2)) + 20 },
            Needs = design is null ? [] : [design.Run.Folder],
        });
    }

    /// <summary>The other instances have the default bounds, as in the paper. So do demands that come without intervals.</summary>
    private string[] HoseBounds() =>
        RobustPaper.WithScenarios.Contains(Subject.StandIn) && Subject.Instance.Demands.Any(demand => demand.Deviation is not null)
            ? ["--hose-bounds", study.AddFile($"{Subject.Name}-hose.csv", new ScenarioLadder(Subject.Instance).HoseBounds())]
            : [];

    private Reading Solve(string uncertainty, string setting, string[] options, double seconds)
    {
        string[] problem = ["robust", .. Arguments, "--uncertainty", uncertainty, .. uncertainty == "hose" ? HoseBounds() : []];
        return study.Solve(Subject.Name, $"{uncertainty}-{setting}", [.. problem, .. options], seconds);
    }
}
