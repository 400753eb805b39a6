using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;

namespace BranchCut.Experiments.Campaigns;

internal static class ProcessMemory
{
    /// <summary>The resident size of a process. On Linux its descendants count too, since a solver often sits behind a script.</summary>
    public static double Megabytes(int id)
    {
        try
        {
            using var process = Process.GetProcessById(id);
            return (process.WorkingSet64 / (double)(1 << 20)) + Children(id).Sum(Megabytes);
        }
        catch (Exception gone) when (gone is ArgumentException or InvalidOperationException or IOException or Win32Exception)
        {
            return 0;
        }
    }

    private static IEnumerable<int> Children(int id)
    {
        var list = $"/proc/{id}/task/{id}/children";
        var children = File.Exists(list) ? File.ReadAllText(list) : "";
        return children.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(child => int.Parse(child, CultureInfo.InvariantCulture));
    }
}
