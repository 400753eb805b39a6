using System.Globalization;
using static System.FormattableString;

namespace BranchCut.Optical;

/// <summary>What a <see cref="ProblemDefinition"/> is posed from. The result file keeps all of it.</summary>
/// <param name="network">The network.</param>
/// <param name="demands">The demands.</param>
/// <param name="values">The values of the options that were given, by their names.</param>
public sealed class ProblemInput(Network network, IReadOnlyList<Demand> demands, IReadOnlyDictionary<string, string> values)
{
    /// <summary>The network.</summary>
    public Network Network => network;

    /// <summary>The demands.</summary>
    public IReadOnlyList<Demand> Demands => demands;

    /// <summary>An option's value as it was typed, or else its default.</summary>
    /// <exception cref="InputException">It has neither.</exception>
    public string Text(ProblemOption option) =>
        values.GetValueOrDefault(option.Name) ?? option.Default ?? throw new InputException($"the option \"{option.Name}\" is required");

    /// <summary>An option's value as a number within these limits.</summary>
    /// <exception cref="InputException">It is no such number.</exception>
    public double Number(ProblemOption option, double least, double most)
    {
        var text = Text(option);
        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && value >= least && value <= most
            ? value
            : throw new InputException(Invariant($"{option.Name} must be a number from {least} to {most}, not \"{text}\""));
    }
}
