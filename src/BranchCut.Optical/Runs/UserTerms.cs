namespace BranchCut.Optical;

/// <summary>Applies <see cref="RunSettings.Configure"/> to each model of a run, and knows what it has added.</summary>
internal sealed class UserTerms(RunSettings settings)
{
    private static readonly string[] OwnAssemblies = ["BranchCut.Optical", "BranchCut.Experiments", "branchcut"];

    private readonly List<string> suspects = [];

    /// <summary>The most far-reaching change to any model so far.</summary>
    public ModelChange Change { get; private set; }

    /// <summary>Whether the user poses another problem than the one that our verifier and local searches know.</summary>
    public bool ChangeProblem => Change >= ModelChange.Rows;

    public bool ChangeCosts => Change == ModelChange.Costs;

    /// <summary>Whether any code of the user's configures the run.</summary>
    public bool AreLoaded => Assemblies().Count > 0;

    public Reductions Reductions { get; private set; } = Reductions.On;

    /// <summary>The user's plug-ins that a bound rests on, such as: the separator "mine".</summary>
    public IReadOnlyList<string> Suspects => suspects;

    public void ApplyTo(Solver solver)
    {
        var meaning = solver.Model.Meaning as NetworkModel;
        var ours = Describe(solver).ToList();

        // A declaration speaks for one library, not for those that are loaded beside it.
        foreach (var configure in Delegate.EnumerateInvocationList(settings.Configure))
        {
            var before = new ModelSnapshot(solver);
            meaning?.KeepsReductions = false;
            configure(solver);
            Change = (ModelChange)Math.Max((int)Change, (int)before.FindChange());
            Reductions = before.AllowsReductions ? Reductions : Reductions.Off;
        }

        meaning?.KeepsReductions = Reductions == Reductions.On;
        suspects.AddRange(Describe(solver).Except(ours).Except(suspects).ToList());
    }

    /// <summary>The outcome, with what a reader of it must know about the plug-ins.</summary>
    public Outcome Annotate(Outcome outcome)
    {
        var what = ChangeCosts ? "model and its objective" : "model";
        string[] notes = ChangeProblem ? [$"A plug-in changed the {what}: the status and the bound are those of the changed problem."] : [];
        return outcome with { PluginAssemblies = Assemblies(), IsModelChanged = ChangeProblem, Notes = [.. outcome.Notes, .. notes] };
    }

    /// <summary>What a saved proof rests on: the reductions, and the very build of any code of the user's that gives bounds.</summary>
    public string Fingerprint()
    {
        var names = suspects.Count > 0 ? Assemblies() : [];
        var builds = AppDomain.CurrentDomain.GetAssemblies().Where(assembly => names.Contains(assembly.GetName().Name ?? ""))
            .Select(assembly => $"{assembly.ManifestModule.ModuleVersionId}");
        return string.Join('\n', [$"{Change} {Reductions}", .. suspects, .. builds.Distinct().Order(StringComparer.Ordinal)]);
    }

    /// <summary>Refuses a heuristic method, which has no model to put the user's rows in, and no search to save.</summary>
    public void RequireSameProblem(string method)
    {
        if ((settings.ResumeFile ?? settings.CheckpointFile) is { } file)
        {
            throw new InputException($"the method \"{method}\" has no search to keep in the checkpoint \"{file}\"; use \"exact\"");
        }

        if (ChangeProblem)
        {
            throw new InputException($"the method \"{method}\" cannot honor the rows or costs that a plug-in adds; use \"exact\"");
        }
    }

    private List<string> Assemblies()
    {
        var configuring = (settings.Configure?.GetInvocationList() ?? []).Select(method => method.Method.Module.Assembly.GetName().Name);
        return [.. settings.PluginAssemblies.Union(configuring.OfType<string>().Except(OwnAssemblies))];
    }

    private static IEnumerable<string> Describe(Solver solver) =>
    [
        .. solver.Separators.Names.Select(name => $"the separator \"{name}\""),
        .. solver.LazyConstraints.Names.Select(name => $"the lazy constraint \"{name}\""),
        .. solver.Relaxators.Names.Select(name => $"the relaxator \"{name}\""),
        .. solver.Pricers.Names.Select(name => $"the pricer \"{name}\""),
        .. solver.BranchingRules.Names.Select(name => $"the branching rule \"{name}\""),
    ];
}
