using System.Diagnostics;

namespace BranchCut.Optical;

/// <summary>The steps that every problem's run shares: pick a formulation, search within the time left, decode, and verify.</summary>
internal sealed class Run(RunSettings settings, CancellationToken cancellation)
{
    private readonly long start = Stopwatch.GetTimestamp();

    public TimeSpan? TimeLeft =>
        settings.Options.TimeLimit - Stopwatch.GetElapsedTime(start) is { } left ? TimeSpan.FromTicks(Math.Max(0, left.Ticks)) : null;

    /// <summary>The name asked for, which must be one of these, or else the first.</summary>
    public static string Choose(string? formulation, IReadOnlyList<string> names) =>
        formulation is null ? names[0]
        : names.Contains(formulation) ? formulation
        : throw new InputException($"unknown formulation \"{formulation}\"; the choices here are {string.Join(", ", names)}");

    public static Outcome<TDesign> Infeasible<TDesign>(string cause)
        where TDesign : class => new(new Outcome { Status = SolveStatus.Infeasible, Notes = [cause] }, null);

    /// <summary>Refuses a model whose size, known before it is built, is beyond all practical use.</summary>
    public static void RequireSize(double entries, string advice)
    {
        const double limit = 5e7;
        if (entries > limit)
        {
            throw new InputException(
                FormattableString.Invariant($"the model would have {entries:0.#e0} entries, above {limit:0e0}; {advice}"));
        }
    }

    public Outcome<TDesign> Solve<TDesign>(string name, IFormulation<TDesign> formulation, Func<TDesign, Verdict> verify)
        where TDesign : class
    {
        var solver = formulation.Solver;
        settings.Configure?.Invoke(solver);
        solver.Validate(settings.Options);
        var result = solver.Solve(settings.Options with { TimeLimit = TimeLeft }, cancellation);
        var outcome = Outcome.Of(solver, settings.Options, result, name);
        if (result.Solution is null)
        {
            return new Outcome<TDesign>(outcome, null);
        }

        // A design drops the spare capacity that a solution may hold, so it can cost less, but never less than the bound.
        var design = formulation.Decode(result.Solution);
        var objective = verify(design).RequireValid();
        var tolerance = 1e-6 * (1 + Math.Abs(objective));
        if (objective > result.Objective + tolerance || objective < result.Bound - tolerance)
        {
            throw new InvalidOperationException(
                $"The design costs {objective}, outside the search's [{result.Bound}, {result.Objective}].");
        }

        var bound = result.Bound >= objective - (tolerance / 1000) ? objective : result.Bound;
        var isProved = result.Status == SolveStatus.Optimal || SearchProgress.GapBetween(objective, bound) <= result.Statistics.GapLimit;
        var status = isProved ? SolveStatus.Optimal : SolveStatus.Feasible;
        return new Outcome<TDesign>(outcome with { Status = status, Objective = objective, Bound = bound }, design);
    }
}
