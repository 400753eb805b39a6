namespace BranchCut.Optical;

/// <summary>Checks the design in a result file from that file alone, with no LP.</summary>
public static class ResultVerifier
{
    /// <summary>Verifies the design, and that the file's bound, status and every figure of the design agree with it.</summary>
    /// <exception cref="InputException">The file cannot be read, or is no result file of a known format.</exception>
    public static Verdict Verify(string path) => ResultReader.Read(path, Verify);

    private static Verdict Verify(Field file)
    {
        Func<Field, Claims, Verdict> verify = file["problem"].Text switch
        {
            "chance" => ChanceResult.Verify,
            "robust" => RobustResult.Verify,
            "protect" => (file, _) => ProtectionResult.Verify(file),
            "rwa" => RwaResult.Verify,
            "conflict" => ConflictResult.Verify,
            "loading" => CapacityJson.Verify,
            "mip" => MipResult.Verify,
            var other => throw file["problem"].Bad($"unknown problem \"{other}\""),
        };
        if (file["design"].IsMissing)
        {
            return new Verdict(0, [$"The file holds no design: its status is {file["status"].Text}."]);
        }

        try
        {
            var claims = new Claims();
            var verdict = verify(file, claims);
            if (!verdict.IsValid)
            {
                return verdict;
            }

            new HeadlineClaims(file, claims).Check(verdict.Objective);
            return verdict with { Faults = claims.Faults };
        }
        catch (WrongDesignException exception)
        {
            return new Verdict(0, [exception.Message]);
        }
    }
}
