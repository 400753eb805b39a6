namespace BranchCut.Optical.Tests;

public class SpectrumTests
{
    [Fact]
    public void TheFirstFreeWavelengthFollowsUsersAndFibersAcrossWords()
    {
        var spectrum = new Spectrum([1, 2], 66);
        for (var wavelength = 0; wavelength < 65; wavelength++)
        {
            spectrum.Add(wavelength, 0, wavelength);
        }

        spectrum.Add(100, 1, 65);
        Assert.Equal(65, spectrum.FirstFree([0, 1]));
        spectrum.SetFibers(1, 1);
        Assert.Null(spectrum.FirstFree([0, 1]));
        Assert.Equal(66, spectrum.Widened(130).FirstFree([0, 1]));
        spectrum.Remove(7, 0, 7);
        Assert.Equal(7, spectrum.FirstFree([0, 1]));
    }

    [Fact]
    public void AChannelKeepsAnyNumberOfUsers()
    {
        var spectrum = new Spectrum([int.MaxValue], 2);
        for (var user = 0; user < 100; user++)
        {
            spectrum.Add(user, 0, user % 2);
        }

        Assert.Equal(Enumerable.Range(0, 50).Select(k => (2 * k) + 1), spectrum.Users(0, 1).ToArray());
        Assert.False(spectrum.IsFull(0, 1));
    }
}
