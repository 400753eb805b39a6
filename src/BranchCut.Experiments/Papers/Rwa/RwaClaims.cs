namespace BranchCut.Experiments.Papers;

/// <summary>What Varvarigos and Christodoulopoulos conclude from their Table 1, tested on the means over all loads at one W.</summary>
internal static class RwaClaims
{
    public static IEnumerable<Claim> Of(List<MethodRuns> loads, string room) =>
        Of(loads).Select(claim => claim with { Text = $"With a {room} W: {char.ToLowerInvariant(claim.Text[0])}{claim.Text[1..]}" });

    private static IEnumerable<Claim> Of(List<MethodRuns> loads)
    {
        List<Reading> Pooled(Func<MethodRuns, Repeats> method) => [.. loads.SelectMany(load => method(load).All)];
        var ilp = Pooled(load => load.Ilp);
        var minMax = Pooled(load => load.MinMax);
        var plain = Pooled(load => load.Piecewise);
        var perturbed = Pooled(load => load.Perturbed);
        return
        [
            Less("The piecewise cost needs fewer wavelengths than LP min-max.", plain, minMax, MethodRuns.Wavelengths),
            Less("The perturbed method needs at most 1% more wavelengths than the ILP.", perturbed, ilp, MethodRuns.Wavelengths, 1.01),
            Less("Min-max keeps the LP's cost less often than the piecewise cost.", minMax, plain, MethodRuns.KeptCost),
            Less("Without perturbation, fewer first solutions are integral.", plain, perturbed, MethodRuns.IntegralAtOnce),
            Less("Without perturbation, the LP's cost is kept less often.", plain, perturbed, MethodRuns.KeptCost),
            Less("The perturbation saves fixings and roundings.", perturbed, plain, MethodRuns.Steps),
            Faster("The perturbation saves time.", perturbed, plain),
            Faster("The piecewise cost is faster than LP min-max.", plain, minMax),
            Faster("The perturbed method is faster than the ILP.", perturbed, ilp),
            Claim.ForAll(
                "The LP methods always end with a design.",
                minMax.Concat(plain).Concat(perturbed).Select(
                    run => new Check(run.Run.ToString(), run.Objective is not null ? true : run.IsComplete ? false : null))),
        ];
    }

    // Only draws that both methods have finished are compared, so that both means are over the same traffic.
    private static Claim Less(string text, List<Reading> one, List<Reading> other, Func<Reading, double?> value, double allowance = 1)
    {
        bool Counts(Reading run) => run.IsComplete && value(run) is not null;
        var draws = Enumerable.Range(0, one.Count).Where(draw => Counts(one[draw]) && Counts(other[draw])).ToList();
        var first = draws.Average(draw => value(one[draw]));
        var second = draws.Average(draw => value(other[draw]));
        var means = FormattableString.Invariant($"{(first == second ? "A tie: " : "")}{first:0.00} against {second:0.00}");
        return draws.Count == 0
            ? new Claim(text, null, "No draw was finished by both methods.")
            : new Claim(text, first < allowance * second, $"{means}, on the {draws.Count} of {one.Count} draws that both finished.");
    }

    private static Claim Faster(string text, List<Reading> one, List<Reading> other)
    {
        static Bracket Time(List<Reading> runs) => Bracket.Mean(runs.Select(run => run.Effort(MethodRuns.Seconds(run))));
        static string Words(Bracket time) => !double.IsFinite(time.Low) ? "unknown"
            : FormattableString.Invariant($"{(double.IsFinite(time.High) ? "" : "at least ")}{time.Low:0.00} s");
        return new Claim(text, Time(other).IsAbove(Time(one)), $"Mean time: {Words(Time(one))} against {Words(Time(other))}.");
    }
}
