namespace BranchCut.Cli.Tests;

/// <summary>A square A-B-C-D with two units from A to C, which are 200 km apart over B and 300 km over D.</summary>
internal sealed class Square : IDisposable
{
    public const string Chance = "chance --alpha 0.01 --load 0.5";
    public const string Conflict = "conflict --wavelengths 1";
    public const string Protect = "protect --wavelengths 1";

    // One unit fills a fiber.
    public const string Robust = "robust --demand-scale 15360";

    public Square(string demands = "A,C,2")
    {
        Files.Write("net.csv", "source,target,length\nA,B,100\nB,C,100\nC,D,150\nD,A,150\n");
        Files.Write("demands.csv", $"source,target,value\n{demands}\n");
    }

    public ScratchFolder Files { get; } = new();

    /// <summary>Writes a links file in which the links have this much installed, in their order.</summary>
    public string Installed(int ab, int bc, int cd, int da) =>
        Files.Write("links.csv", $"source,target,installed\nA,B,{ab}\nB,C,{bc}\nC,D,{cd}\nD,A,{da}\n");

    /// <summary>Runs a command, such as "solve chance --alpha 0.1", on the square.</summary>
    public Reply Run(string line, params string[] paths) =>
        Reply.To($"{line} {{}} --demands {{}} --threads 1", [.. paths, Files.PathOf("net.csv"), Files.PathOf("demands.csv")]);

    public void Dispose() => Files.Dispose();
}
