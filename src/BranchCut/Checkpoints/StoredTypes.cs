namespace BranchCut;

/// <summary>How the objects of plug-ins become text, and come back from it.</summary>
internal sealed class StoredTypes
{
    private readonly Dictionary<string, Codec> byName = [];

    public bool IsEmpty => byName.Count == 0;

    public void Add<T>(string name, Func<T, string> write, Func<string, T> read)
        where T : notnull => byName[name] = new Codec(value => value is T own ? write(own) : null, text => read(text));

    /// <summary>Null if its type was not named.</summary>
    public StoredValue? TryWrite(object value)
    {
        foreach (var (name, codec) in byName)
        {
            if (codec.Write(value) is { } text)
            {
                return new StoredValue(name, text);
            }
        }

        return null;
    }

    public StoredValue Write(object value) =>
        TryWrite(value) ?? throw new SolverInputException($"Solver.Store was not told how to write a {value.GetType().Name}");

    public object Read(StoredValue stored) => byName.TryGetValue(stored.Type, out var codec)
        ? codec.Read(stored.Text)
        : throw new SolverInputException($"Solver.Store was not told how to read a \"{stored.Type}\"");

    private sealed record Codec(Func<object, string?> Write, Func<string, object> Read);
}
