using System.Collections.Concurrent;
using System.Text.Json.Nodes;

namespace BranchCut.Experiments.Tests;

/// <summary>A scratch folder with the result of a small case. Each case is solved once for all tests.</summary>
internal sealed class Solved : IDisposable
{
    public const string Protect = "protect NET --demands DEMANDS --wavelengths 2 --cost length";
    public const string Rwa = "rwa NET --demands DEMANDS";
    public const string Mip = "mip MODEL";

    // A square A-B-C-D with a long diagonal. Links 0 and 1 are the shortest way from A to C, and 2 and 3 the next.
    private const string Square = "source,target,length\nA,B,100\nB,C,100\nC,D,150\nD,A,150\nB,D,900\n";
    private const string Demands = "source,target,value\nA,C,2\nB,C,1\n";
    private const string Model = """
        NAME small
        ROWS
         N cost
         G need
        COLUMNS
         M 'MARKER' 'INTORG'
         x cost 3 need 2
         y cost 5 need 3
         M 'MARKER' 'INTEND'
        RHS
         R need 7
        BOUNDS
         UP B x 9
         UP B y 9
        ENDATA

        """;

    private static readonly ConcurrentDictionary<string, string> Results = new();

    /// <summary>The words NET, DEMANDS and MODEL in the arguments of <c>solve</c> stand for files.</summary>
    public Solved(string arguments, string network = Square)
    {
        Result = Files.Write("result.json", Results.GetOrAdd(arguments + network, _ => Solve(arguments, network)));
    }

    public static TheoryData<string, string> EveryProblem { get; } = new()
    {
        { "chance NET --demands DEMANDS --alpha 0.01 --load 0.3", "Chance-constrained dimensioning" },
        { "chance NET --demands DEMANDS --alpha 0.1 --load 0.3 --method saa --samples 20", "Chance-constrained dimensioning" },
        { "robust NET --demands DEMANDS --uncertainty hose", "Robust provisioning" },
        { Protect + " --conversion none", "Dedicated path protection" },
        { Rwa + " --wavelengths 1", "Routing and wavelength assignment" },
        { "conflict NET --demands DEMANDS --wavelengths 2", "Conflict-aware dimensioning" },
        { Mip, "Mixed-integer program" },
    };

    public ScratchFolder Files { get; } = new();

    public string Result { get; }

    public string Html => Files.PathOf("page.html");

    public JsonNode Json => JsonNode.Parse(File.ReadAllText(Result))!;

    public void Edit(Action<JsonNode> change)
    {
        var json = Json;
        change(json);
        File.WriteAllText(Result, json.ToJsonString());
    }

    /// <summary>Writes the page, and returns its path.</summary>
    public string Report()
    {
        var reply = Reply.To("report {} --output {}", Result, Html);
        Assert.True(reply.ExitCode == 0, reply.Error);
        return Html;
    }

    public void Dispose() => Files.Dispose();

    private string Solve(string arguments, string network)
    {
        var inputs = new Dictionary<string, string> { ["NET"] = network, ["DEMANDS"] = Demands, ["MODEL"] = Model };
        var words = arguments.Split(' ');
        var paths = words.Where(inputs.ContainsKey).Select(word => Files.Write(word == "MODEL" ? "m.mps" : $"{word}.csv", inputs[word]));
        var line = string.Join(' ', words.Select(word => inputs.ContainsKey(word) ? "{}" : word));
        var reply = Reply.To($"solve {line} --threads 1 --json", [.. paths]);
        Assert.True(reply.ExitCode is 0 or 1, reply.Error);
        return reply.Out;
    }
}
