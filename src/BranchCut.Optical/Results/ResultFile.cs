using System.Text.Json;
using System.Text.Json.Nodes;

namespace BranchCut.Optical;

/// <summary>
/// A run as JSON: its outcome, design, instance, settings, statistics and host. Each problem's <c>…Result</c> class makes one.
/// </summary>
public sealed class ResultFile
{
    internal const int Format = 1;

    private readonly JsonObject json;

    /// <param name="problem">The problem's name.</param>
    /// <param name="outcome">The outcome.</param>
    /// <param name="options">The options, as the user gave them.</param>
    /// <param name="own">The problem's own fields: the design first, and the instance last.</param>
    internal ResultFile(string problem, Outcome outcome, SolverOptions options, JsonObject own)
    {
        Outcome = outcome;
        json = OutcomeJson.Headline(problem, outcome).With("bottleneck", outcome.Bottleneck?.ToJson());
        foreach (var (name, value) in own.ToList())
        {
            own.Remove(name);
            json[name] = value;
        }

        json["settings"] = OutcomeJson.Settings(outcome, options);
        json["statistics"] = OutcomeJson.Statistics(outcome);
        json["host"] = OutcomeJson.Host(outcome);
    }

    /// <summary>What the run found and proved.</summary>
    public Outcome Outcome { get; private set; }

    /// <summary>The time that the run took. It starts as the search's; a caller that has also read files sets the whole.</summary>
    public double Seconds
    {
        get => (double)json["seconds"]!;
        set => json["seconds"] = OutcomeJson.Seconds(value);
    }

    /// <summary>The problem with all of its parameters.</summary>
    internal JsonObject Instance => json["instance"]!.AsObject();

    /// <summary>Adds a note, such as what was assumed in reading the input.</summary>
    public void AddNote(string note) => json["notes"]!.AsArray().Add((JsonNode)note);

    /// <summary>Writes the file whole, or not at all.</summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public void Save(string path) => AtomicFile.Write(path, writer => writer.Write(ToString()));

    /// <summary>The file's text.</summary>
    public override string ToString() => JsonLayout.Format(json);

    /// <summary>Adds a field after the headline, where a reader sees it before the long lists.</summary>
    internal void Insert(string name, JsonNode? value) => json.Insert(json.IndexOf("plugins"), name, value);

    /// <summary>Gives the file another account of how its design and bound came about.</summary>
    internal void Restate(Outcome outcome, SolverOptions options)
    {
        Outcome = outcome;
        json.Remove("earlier");
        foreach (var (name, value) in OutcomeJson.Headline(json["problem"]!.GetValue<string>(), outcome))
        {
            json[name] = value?.DeepClone();
        }

        json["settings"] = OutcomeJson.Settings(outcome, options);
        json["statistics"] = OutcomeJson.Statistics(outcome);
    }

    /// <summary>Reads the file as if it had been saved.</summary>
    internal T Read<T>(Func<Field, T> read) => read(new Field(JsonElement.Parse(json.ToJsonString()), "the result", ""));
}
