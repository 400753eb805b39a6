using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace BranchCut.Experiments.Campaigns;

/// <summary>Turns any name into that of a folder, on every file system.</summary>
internal static partial class FolderNames
{
    /// <summary>A plain name stays as it is. Any other gets a part of its hash, so that two names never share a folder.</summary>
    public static string Of(string name)
    {
        if (Plain().IsMatch(name))
        {
            return name;
        }

        var letters = Odd().Replace(name.ToLowerInvariant(), "-").Trim('-');
        return $"{letters[..Math.Min(letters.Length, 40)]}_{Hash(name)}";
    }

    /// <summary>Ten hexadecimal digits that stand for a name.</summary>
    public static string Hash(string name) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(name)))[..10];

    // Small letters only, since some file systems ignore case; and none of Windows's device names.
    [GeneratedRegex(@"\A(?!(con|prn|aux|nul|com\d|lpt\d)(\.|\z))[a-z0-9]([a-z0-9.-]{0,62}[a-z0-9])?\z")]
    private static partial Regex Plain();

    [GeneratedRegex("[^a-z0-9]+")]
    private static partial Regex Odd();
}
