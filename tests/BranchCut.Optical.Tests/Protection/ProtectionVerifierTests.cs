namespace BranchCut.Optical.Tests;

public class ProtectionVerifierTests
{
    // A to B has two links, and a detour over C.
    private static readonly Network Net = Network.Of("net", ("A", "B", 10), ("A", "B", 20), ("A", "C", 30), ("C", "B", 40));
    private static readonly Demand[] Two = [new Demand(0, 1, 2)];
    private static readonly ProtectedRoute Direct = new(0, new Route([0]), new Route([2]), 2);
    private static readonly int[] OneEach = [1, 0, 1, 0, 1, 0, 1, 0];

    [Fact]
    public void A_sound_design_has_its_cost()
    {
        var design = new ProtectionDesign(OneEach, [Direct]);
        var verdict = ProtectionVerifier.Verify(new ProtectionProblem(Net, Two, 2, cost: FiberCost.Length), design);
        Assert.Empty(verdict.Faults);
        Assert.Equal(100, verdict.Objective);
    }

    [Fact]
    public void Each_fault_is_named()
    {
        var problem = new ProtectionProblem(Net, Two, 2);
        AssertFault("is lost when the link from \"A\" to \"B\" is cut", problem, Direct with { Backup = Direct.Path });
        AssertFault("carry 1, not 2", problem, Direct with { Amount = 1 });
        AssertFault("ends at \"C\"", problem, Direct with { Backup = new Route([4]) });
        AssertFault("names a wavelength", problem, Direct with { Wavelength = 0 });
        AssertFault("carries 2 lightpaths, but has room for 1", new ProtectionProblem(Net, Two, 1), Direct);
        AssertFault("2 shortest disjoint pairs", new ProtectionProblem(Net, Two, 2, paths: 2), Direct with { Path = new Route([4, 6]) });
        Assert.False(ProtectionVerifier.Verify(problem, new ProtectionDesign([1], [Direct])).IsValid);
    }

    [Fact]
    public void Without_conversion_each_wavelength_counts()
    {
        var problem = new ProtectionProblem(Net, Two, 2, hasConversion: false);
        AssertFault("needs a wavelength from 0 to 1", problem, Direct);
        AssertFault("needs a wavelength from 0 to 1", problem, Direct with { Wavelength = 0, BackupWavelength = 2 });
        AssertFault("2 lightpaths on wavelength 1", problem, Direct with { Wavelength = 0, BackupWavelength = 1 });
    }

    [Fact]
    public void Opposite_directions_of_a_link_fail_together()
    {
        var network = Network.Of("diamond", ("S", "A"), ("S", "B"), ("A", "B"), ("A", "T"), ("B", "T"));
        var route = new ProtectedRoute(0, new Route([0, 4, 8]), new Route([2, 5, 6]), 1);
        var design = new ProtectionDesign([.. Enumerable.Repeat(1, 10)], [route]);
        var verdict = ProtectionVerifier.Verify(new ProtectionProblem(network, [new Demand(0, 3, 1)], 2), design);
        Assert.Contains("\"A\" to \"B\" is cut", Assert.Single(verdict.Faults), StringComparison.Ordinal);
    }

    private static void AssertFault(string fault, ProtectionProblem problem, ProtectedRoute route) => Assert.Contains(
        ProtectionVerifier.Verify(problem, new ProtectionDesign(OneEach, [route])).Faults,
        found => found.Contains(fault, StringComparison.Ordinal));
}
