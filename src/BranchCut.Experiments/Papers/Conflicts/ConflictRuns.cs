namespace BranchCut.Experiments.Papers;

/// <summary>One instance, solved without and with the conflict constraints (11) to (13).</summary>
internal sealed record ConflictRuns(string Name, int Wavelengths, Reading Without, Reading With)
{
    public static ConflictRuns Of(Study study, string name, string[] instance, int wavelengths, double seconds)
    {
        string[] arguments = ["conflict", .. instance, "--wavelengths", Study.Text(wavelengths), "--paths", "100", "--no-repair"];
        Reading Solve(string constraints) =>
            study.Solve($"{name}-{wavelengths}", constraints, [.. arguments, "--conflict-constraints", constraints], seconds);
        return new ConflictRuns(name, wavelengths, Solve("none"), Solve("nodes"));
    }

    /// <summary>The fewest lightpaths that any assignment blocks on a run's routing.</summary>
    public static Bracket Blocked(Reading run) => Bracket.Between(
        run.Number("assignment.assigned") + run.Number("blocked") - run.Number("assignment.bound"), run.Number("blocked"));

    public static List<LinkFibers> Links(Reading run) =>
        run.List("design.links", link => new LinkFibers(link["source"].Text, link["target"].Text, link["fibers"].Integer));
}

internal sealed record LinkFibers(string Source, string Target, int Fibers);
