namespace BranchCut.Networks.Tests;

public class ReadOptionsTests
{
    [Fact]
    public void Options_out_of_range_are_refused()
    {
        AssertRefused("--unit \"0\"", () => InstanceReader.Read("ring7", null, new ReadOptions { Unit = 0 }));
        AssertRefused("--default-length \"-1\"", () => InstanceReader.Read("ring7", null, new ReadOptions { DefaultLength = -1 }));
    }
}
