namespace BranchCut.Tests;

public class SolveMonitorTests
{
    [Fact]
    public void A_solve_ends_once_two_checks_see_the_same_iteration()
    {
        var monitor = new SolveMonitor(() => false);
        monitor.Start();
        monitor.Check(iterations: 10);
        monitor.Check(iterations: 11);
        Assert.False(monitor.ShouldStop());

        monitor.Check(iterations: 11);
        Assert.True(monitor.ShouldStop());

        monitor.Start();
        monitor.Check(iterations: 11);
        Assert.False(monitor.ShouldStop());
    }
}
