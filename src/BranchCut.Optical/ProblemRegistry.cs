using System.Text.RegularExpressions;

namespace BranchCut.Optical;

/// <summary>Every problem whose result file can be opened: ours, and those that a user defines.</summary>
internal sealed partial class ProblemRegistry
{
    private readonly List<ProblemDescription> problems =
    [
        new ChanceDescription(),
        new RobustDescription(),
        new ProtectionDescription(),
        new RwaDescription(),
        new ConflictDescription(),
        new LoadingDescription(),
        new MipDescription(),
    ];

    /// <exception cref="InputException">A definition's name, or that of an option, is taken or cannot be typed.</exception>
    public ProblemRegistry(IEnumerable<ProblemDefinition> definitions)
    {
        foreach (var definition in definitions)
        {
            if (FindFault(definition) is { } fault)
            {
                throw new InputException($"the problem \"{definition.Name}\" of the class {definition.GetType().Name}: {fault}");
            }

            problems.Add(new DefinedDescription(definition));
        }
    }

    public static ProblemRegistry BuiltIn { get; } = new([]);

    /// <summary>The top-level fields that belong to one problem each.</summary>
    public IEnumerable<string> OwnFields => problems.SelectMany(problem => problem.OwnFields);

    /// <summary>The problem that a result file names.</summary>
    /// <exception cref="InputException">There is none of that name.</exception>
    public ProblemDescription Of(Field file)
    {
        var name = file["problem"].Text;
        return problems.Find(problem => problem.Name == name) ?? throw file["problem"].Bad($"unknown problem \"{name}\"; {Advice(file)}");
    }

    private static string Advice(Field file)
    {
        var libraries = file["plugins"].IsMissing ? default : file["plugins"]["assemblies"];
        var names = libraries.IsMissing ? [] : libraries.Select(library => $"{library.Text}.dll");
        return "if a library defines it, name that with --plugin" + (names.Count > 0 ? $" (the run had {string.Join(", ", names)})" : "");
    }

    [GeneratedRegex(@"\A[a-z][a-z0-9-]*\z")]
    private static partial Regex ProblemName();

    [GeneratedRegex(@"\A--[a-z][a-z0-9-]*\z")]
    private static partial Regex OptionName();

    private string? FindFault(ProblemDefinition definition)
    {
        if (!ProblemName().IsMatch(definition.Name))
        {
            return "a name is a small letter, and then small letters, digits and hyphens";
        }

        if (problems.Exists(problem => problem.Name == definition.Name))
        {
            return "another problem has that name";
        }

        var names = definition.Options.Select(option => option.Name).ToList();
        return names.Where((name, index) => !OptionName().IsMatch(name) || names.IndexOf(name) < index).FirstOrDefault() is { } bad
            ? $"each option needs a name of its own such as --max-reach, not \"{bad}\""
            : null;
    }
}
