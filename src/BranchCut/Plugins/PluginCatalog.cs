namespace BranchCut;

/// <summary>The plug-ins of one kind, by name. Each worker thread makes its own instance, so a plug-in needs no locks.</summary>
/// <typeparam name="T">The kind's interface.</typeparam>
public sealed class PluginCatalog<T>
    where T : class
{
    private readonly List<string> names = [];
    private readonly Dictionary<string, Func<T>> factories = [];
    private readonly List<string> defaults = [];
    private readonly SolveLock solveLock;

    internal PluginCatalog(string kind, SolveLock solveLock)
    {
        Kind = kind;
        this.solveLock = solveLock;
    }

    /// <summary>Every name, in the order of adding.</summary>
    public IReadOnlyList<string> Names => names;

    /// <summary>The names that are used unless the options say otherwise.</summary>
    public IReadOnlyList<string> Defaults => defaults;

    internal string Kind { get; }

    /// <summary>Adds a plug-in under a new name.</summary>
    /// <param name="name">Its name in options and statistics.</param>
    /// <param name="create">Makes an instance.</param>
    /// <param name="isDefault">Whether it is used without being asked for.</param>
    public void Add(string name, Func<T> create, bool isDefault = true)
    {
        solveLock.RequireIdle($"The list of {Kind}s");
        if (!factories.TryAdd(name, create))
        {
            throw new ArgumentException($"There is a {Kind} named \"{name}\" already.", nameof(name));
        }

        names.Add(name);
        if (isDefault)
        {
            defaults.Add(name);
        }
    }

    /// <summary>Makes these the defaults, in this order.</summary>
    public void SetDefaults(params IReadOnlyList<string> chosen)
    {
        solveLock.RequireIdle($"The list of {Kind}s");
        var known = Choose(chosen);
        defaults.Clear();
        defaults.AddRange(known);
    }

    /// <summary>A new instance of the plug-in with this name, for a method that goes through several searches.</summary>
    public T Create(string name) => factories[name]();

    /// <summary>Those of these plug-ins that the code of a user added, each with its kind.</summary>
    internal IEnumerable<string> OfUser(IEnumerable<string> among) =>
        among.Where(name => !BuiltInPlugins.IsOurs(factories[name].Method.Module.Assembly)).Select(name => $"the {Kind} \"{name}\"");

    internal List<string> Choose(IReadOnlyList<string>? chosen)
    {
        var result = new List<string>();
        foreach (var name in chosen ?? defaults)
        {
            if (!factories.ContainsKey(name))
            {
                throw new SolverInputException($"unknown {Kind} \"{name}\"; the choices are {string.Join(", ", names)}");
            }

            if (!result.Contains(name))
            {
                result.Add(name);
            }
        }

        return result;
    }

    internal string ChooseOne(string? chosen) =>
        Choose(chosen is null ? null : [chosen]) is [.., var last] ? last : throw new SolverInputException($"no {Kind} is chosen");
}
