namespace BranchCut.Networks.Tests;

public class TextFileTests
{
    [Fact]
    public void A_file_past_the_limit_is_refused_unread()
    {
        using var folder = new ScratchFolder();
        using (var sparse = File.Create(folder.PathOf("huge.csv")))
        {
            sparse.SetLength(Limits.FileBytes + 1L);
        }

        AssertRefused("limit of 256 MB", () => InstanceReader.Read(folder.PathOf("huge.csv")));
    }

    [Fact]
    public void A_folder_and_a_missing_file_are_told_apart()
    {
        using var folder = new ScratchFolder();
        AssertRefused("is a folder", () => InstanceReader.Read(folder.Root));
        AssertRefused("gone.csv: no such file", () => InstanceReader.Read(folder.PathOf("gone.csv")));
    }

    [Fact]
    public void A_file_wins_over_the_built_in_of_its_name()
    {
        // The working folder is shared by all tests, so this takes a name that no other test reads.
        const string Name = "ring7.scenarios500";
        Assert.StartsWith("N1>N2", TextFile.Load(Name, isNetwork: true).Text);
        File.WriteAllText(Name, "mine");
        try
        {
            Assert.Equal("mine", TextFile.Load(Name, isNetwork: true).Text);
        }
        finally
        {
            File.Delete(Name);
        }
    }
}
