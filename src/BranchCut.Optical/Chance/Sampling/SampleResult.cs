using System.Collections;
using System.Text.Json.Nodes;

namespace BranchCut.Optical;

/// <summary>The result file of a <see cref="SampleProblem"/>. It holds the sample itself, so that it can be verified alone.</summary>
public static class SampleResult
{
    /// <summary>The file for a run.</summary>
    public static ResultFile Create(SampleProblem sample, Outcome<SampleDesign> outcome, SolverOptions options)
    {
        var problem = sample.Problem;
        var design = outcome.Design;
        var scenarios = new JsonObject
        {
            ["count"] = sample.Scenarios.Count,

            // Only a design needs the sample to be verified, and writing a large one would outlast the limit that ended the run.
            ["connections"] = design is null ? null : sample.Scenarios.Rows.Select(Encode).ToJson(),
        };
        return new ResultFile("chance", outcome, options, new JsonObject
        {
            ["method"] = "saa",
            ["worstBlocking"] = design?.WorstBlocking,
            ["design"] = design is null ? null : ChanceResult.Write(problem, design.Sampled),
            ["repaired"] = design is null
                ? null
                : new JsonObject
                {
                    ["objective"] = problem.CostOf(design.Repaired.Wavelengths),
                    ["links"] = ChanceResult.WriteLinks(problem, design.Repaired),
                },
            ["instance"] = ChanceResult.Write(problem).With("gamma", sample.Gamma).With("scenarios", scenarios),
        });
    }

    /// <summary>What a sample adds to its problem.</summary>
    internal static JsonObject Particulars(SampleProblem sample) => new()
    {
        ["gamma"] = sample.Gamma,
        ["sample size"] = sample.Scenarios.Count,
        ["scenarios"] = sample.Scenarios.Rows.Select(Encode).ToJson(),
    };

    internal static Verdict Verify(Field file, ChanceProblem problem, ChanceDesign design)
    {
        var stored = file["instance"]["scenarios"];
        var count = stored["count"].Integer;
        Scenarios.RequireSize(count, problem.Connections);
        var scenarios = new Scenarios([.. stored["connections"].Select(row => Decode(row, count))], count);
        return SampleVerifier.Verify(new SampleProblem(problem, scenarios, file["instance"]["gamma"].Decimal), design);
    }

    // A connection's row, scenario s as bit s mod 8 of byte s / 8, in Base64.
    private static string Encode(byte[] row)
    {
        var bytes = new byte[(row.Length + 7) / 8];
        new BitArray(Array.ConvertAll(row, isOn => isOn != 0)).CopyTo(bytes, 0);
        return Convert.ToBase64String(bytes);
    }

    private static byte[] Decode(Field row, int count)
    {
        var bytes = new byte[(count + 7) / 8];
        return Convert.TryFromBase64String(row.Text, bytes, out var length) && length == bytes.Length
            ? [.. Enumerable.Range(0, count).Select(s => (byte)((bytes[s >> 3] >> (s & 7)) & 1))]
            : throw row.Bad($"expected {count} bits in Base64");
    }
}
