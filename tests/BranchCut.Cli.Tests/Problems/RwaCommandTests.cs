namespace BranchCut.Cli.Tests;

public class RwaCommandTests
{
    [Theory]
    [InlineData("")]
    [InlineData("--wavelengths 2 --paths 2 --path-choice diverse")]
    [InlineData("--wavelengths 2 --method lp-piecewise")]
    [InlineData("--spare-wavelengths 4 --method lp-piecewise")]
    public void AResultIsVerifiedUnlessItIsAltered(string options)
    {
        using var folder = new ScratchFolder();
        var reply = Reply.To($"solve rwa ring7 --demands all-pairs --threads 1 --time-limit 20 --json {options}");
        Assert.Equal(0, Reply.To("verify {}", folder.Write("right.json", reply.Out)).ExitCode);
        var altered = reply.Json;
        altered["blocked"] = 99;
        Assert.Equal(1, Reply.To("verify {}", folder.Write("wrong.json", altered.ToJsonString())).ExitCode);
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("--heuristics ejection", true)]
    [InlineData("--without ejection", false)]
    public void TheEjectionSearchIsChosenByName(string options, bool runs)
    {
        var reply = Reply.To($"solve rwa dt14 --demands dt14.requests364 --threads 1 --node-limit 0 --json {options}");
        Assert.Equal(runs, reply.Json["statistics"]!["plugins"]!.AsArray().Any(plugin => (string?)plugin!["name"] == "ejection"));
    }

    [Theory]
    [InlineData("--wavelengths", "0")]
    [InlineData("--paths", "x")]
    [InlineData("--path-choice", "hops")]
    [InlineData("--perturbation", "off")]
    [InlineData("--spare-wavelengths", "8")]
    public void BadOptionsAreQuoted(string option, string value) =>
        Reply.To($"solve rwa ring7 --demands all-pairs {option} {value}").AssertBadInput(option, $"\"{value}\"");
}
