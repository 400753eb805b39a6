using System.Globalization;

namespace BranchCut;

/// <summary>Names for a model's variables and constraints that every reader of MPS and LP files takes as plain, distinct names.</summary>
internal sealed class FileNames
{
    public const string Objective = "objective";

    // CBC takes 100 characters, and a name may yet get a prefix and a number.
    private const int MaxLength = 80;

    private static readonly HashSet<string> Keywords = new(
        ("min minimize minimum max maximize maximum st subject such s.t. st. bound bounds bin binary binaries gen general generals "
            + "int integer integers semi semis sos end free marker name rows columns rhs "
            + "ranges endata objsense objname qsection qcmatrix csection").Split(' '),
        StringComparer.OrdinalIgnoreCase);

    private readonly HashSet<string> used = [Objective];

    public FileNames(Model model)
    {
        Variables = [.. model.Variables.Select(variable => Claim(variable.Name))];
        Constraints = [.. model.Constraints.Select(constraint => Claim(constraint.Name))];
    }

    public string[] Variables { get; }

    public string[] Constraints { get; }

    public static string Number(double value) => (value + 0.0).ToString("R", CultureInfo.InvariantCulture);

    public static string Plain(string name)
    {
        var plain = string.Concat(
            name.Take(MaxLength).Select(c => char.IsAsciiLetterOrDigit(c) || c is '.' or '(' or ')' or ',' ? c : '_'));

        // In an LP file these starts could be read as a number, or as an exponent of the one before.
        var looksNumeric = plain.Length == 0 || !(char.IsAsciiLetter(plain[0]) || plain[0] == '_')
            || (plain[0] is 'e' or 'E' && (plain.Length == 1 || !char.IsAsciiLetter(plain[1])))
            || plain.StartsWith("inf", StringComparison.OrdinalIgnoreCase) || plain.StartsWith("nan", StringComparison.OrdinalIgnoreCase);
        return looksNumeric || Keywords.Contains(plain) ? "_" + plain : plain;
    }

    public string Claim(string name)
    {
        var plain = Plain(name);
        while (!used.Add(plain))
        {
            plain = $"{plain}_{used.Count}";
        }

        return plain;
    }
}
