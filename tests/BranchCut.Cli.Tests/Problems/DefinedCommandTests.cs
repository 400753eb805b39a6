using BranchCut.Networks;
using BranchCut.Optical;

namespace BranchCut.Cli.Tests;

public class DefinedCommandTests
{
    private static readonly string Library = typeof(Awkward).Assembly.Location;

    [Theory]
    [InlineData("", "--fault")]
    [InlineData("--fault pose", "Pose of the problem \"awkward\" failed: at pose")]
    [InlineData("--fault configure", "Configure of the problem \"awkward\" failed: at configure")]
    [InlineData("--fault check", "FindFaults of the problem \"awkward\" failed: at check")]
    public void A_missing_option_or_a_failure_of_the_users_code_is_named(string options, string message)
    {
        var reply = Solve(options);
        Assert.Equal(2, reply.ExitCode);
        Assert.Contains(message, reply.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_design_that_its_own_check_rejects_is_never_shown()
    {
        var reply = Solve("--fault strict");
        Assert.Equal(3, reply.ExitCode);
        Assert.Equal("", reply.Out);
        Assert.Contains("\"awkward\" rejects a design that its model allows: Nothing will do.", reply.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Its_own_plugins_are_chosen_by_name()
    {
        Assert.Contains("idle", Solve("--fault none --with idle").Json["settings"]!["separators"]!.ToString(), StringComparison.Ordinal);
        Assert.Contains("awkward --formulation paths", Reply.To("list --plugin {}", Library).Out, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("rwa", "--size", "another problem has that name")]
    [InlineData("My problem", "--size", "a name is a small letter")]
    [InlineData("mine", "size", "not \"size\"")]
    [InlineData("mine", "--gap", "\"--gap\", which is one of the tool's own")]
    [InlineData("mine", "--demands", "\"--demands\", which is one of the tool's own")]
    public void A_name_that_is_taken_or_cannot_be_typed_is_refused(string name, string option, string message)
    {
        var terminal = new Terminal(TextWriter.Null, TextWriter.Null, IsLive: false, CancellationToken.None);
        var refusal = Assert.Throws<InputException>(() => Tool.Build([new Named(name, option)], terminal));
        Assert.Contains(message, refusal.Message, StringComparison.Ordinal);
    }

    private static Reply Solve(string options) =>
        Reply.To($"solve awkward ring7 --demands all-pairs {options} --threads 1 --json --plugin {{}}", Library);

    private sealed class Named(string name, string option) : ProblemDefinition(name, "A problem")
    {
        public override IReadOnlyList<ProblemOption> Options => [new(option, "An option.")];

        public override CapacityProblem Pose(ProblemInput input) => new Awkward().Pose(input);
    }
}

/// <summary>A problem that fails where its option says.</summary>
public sealed class Awkward() : ProblemDefinition("awkward", "A problem with faults")
{
    private static readonly ProblemOption Fault = new("--fault", "Where it fails.");

    public override IReadOnlyList<ProblemOption> Options => [Fault];

    public override CapacityProblem Pose(ProblemInput input)
    {
        FailIfAsked(input, "pose");
        var offers = input.Network.Links.Select(_ => new LinkOffer([new CapacityModule(100, 1)]));
        return new CapacityProblem(Name, input.Network, input.Demands, [.. offers], LinkSharing.Together);
    }

    public override void Configure(ProblemInput input, Solver solver, NetworkModel meaning)
    {
        FailIfAsked(input, "configure");
        solver.Separators.Add("idle", () => new Idle(), isDefault: false);
    }

    public override IEnumerable<string> FindFaults(ProblemInput input, CapacityProblem problem, CapacityDesign design)
    {
        FailIfAsked(input, "check");
        return input.Text(Fault) == "strict" ? ["Nothing will do."] : [];
    }

    private static void FailIfAsked(ProblemInput input, string place)
    {
        if (input.Text(Fault) == place)
        {
            throw new InvalidOperationException($"at {place}");
        }
    }

    private sealed class Idle : ISeparator
    {
        public void Separate(SeparationContext context)
        {
        }
    }
}
