using BranchCut.Experiments.Campaigns;

namespace BranchCut.Experiments.Tests;

public sealed class ClusterTests
{
    [Theory]
    [InlineData("MaxArraySize            = 4000\n", 4000)]
    [InlineData("MaxArraySize = 4000\nSchedulerParameters = bf_continue,max_array_tasks=500\n", 500)]
    [InlineData("MaxArraySize = 40\nSchedulerParameters = max_array_tasks=500\n", 40)]
    public void An_array_keeps_both_limits(string settings, int largest) => Assert.Equal(largest, new Cluster(_ => settings).LargestArray);

    [Fact]
    public void A_cluster_without_arrays_is_refused() =>
        Assert.Contains("no job arrays", Assert.Throws<InputException>(() => new Cluster(_ => "MaxArraySize = 0").LargestArray).Message);

    [Theory]
    [InlineData("SelectTypeParameters    = CR_CORE_MEMORY", true)]
    [InlineData("SelectTypeParameters    = CR_CPU\nDefMemPerNode = MEMORY", false)]
    public void Memory_is_asked_for_only_where_it_is_scheduled(string settings, bool expected) =>
        Assert.Equal(expected, new Cluster(_ => settings).SchedulesMemory);

    [Theory]
    [InlineData("17\n")]
    [InlineData("Your quota is 90% full\n17;west\n")]
    public void The_job_number_is_found(string reply) => Assert.Equal("17", new Cluster(_ => reply).Submit([], "job.sh"));

    [Fact]
    public void Only_final_states_are_inactive()
    {
        const string Queue = "7 0 COMPLETING\n7 1 TIMEOUT\n7 2 REQUEUED\n7 3 NODE_FAIL\n8 0 SOMETHING_NEW\n";
        Assert.Equal([true, false, true, false, true], new Cluster(_ => Queue).Tasks([]).Select(task => task.IsActive));
    }
}
