namespace BranchCut.Optical;

/// <summary>Checks the design in a result file from that file alone, with no LP.</summary>
public static class ResultVerifier
{
    /// <summary>Verifies the design, and that the file's objective, bound and status agree with it.</summary>
    /// <exception cref="InputException">The file cannot be read, or is no result file of a known format.</exception>
    public static Verdict Verify(string path) => ResultReader.Read(path, Verify);

    private static Verdict Verify(Field file)
    {
        Func<Field, Verdict> verify = file["problem"].Text switch
        {
            "chance" => ChanceResult.Verify,
            "robust" => RobustResult.Verify,
            "protect" => ProtectionResult.Verify,
            "rwa" => RwaResult.Verify,
            "conflict" => ConflictResult.Verify,
            "mip" => MipResult.Verify,
            var other => throw file["problem"].Bad($"unknown problem \"{other}\""),
        };
        if (file["design"].IsMissing)
        {
            return new Verdict(0, [$"The file holds no design: its status is {file["status"].Text}."]);
        }

        try
        {
            var verdict = verify(file);
            return verdict.IsValid ? verdict with { Faults = [.. FindFalseClaims(file, verdict.Objective)] } : verdict;
        }
        catch (WrongDesignException exception)
        {
            return new Verdict(0, [exception.Message]);
        }
    }

    private static IEnumerable<string> FindFalseClaims(Field file, double objective)
    {
        var tolerance = 1e-9 * (1 + Math.Abs(objective));
        if (Math.Abs(file["objective"].Number - objective) > tolerance)
        {
            yield return FormattableString.Invariant(
                $"The file's objective is {file["objective"].Number}, but its design's is {objective}.");
        }

        var bound = file["bound"].OptionalNumber;
        var sense = file["instance"]["maximize"] is { IsMissing: false, Flag: true } ? -1 : 1;
        if (sense * (bound - objective) > tolerance)
        {
            yield return FormattableString.Invariant($"The file's bound, {bound}, is refuted by its own design.");
        }

        var status = file["status"].Text;
        var gap = (file["settings"].IsMissing ? null : file["settings"]["gap"].OptionalNumber) ?? 1e-4;
        var isWithinGap = Math.Abs(objective - bound ?? double.NaN) <= (gap * Math.Abs(objective)) + (1000 * tolerance);
        if (status != "feasible" && (status != "optimal" || !isWithinGap))
        {
            yield return $"The file's status, {status}, does not fit its design and bound.";
        }
    }
}
