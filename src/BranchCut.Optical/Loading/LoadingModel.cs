namespace BranchCut.Optical;

/// <summary>SNDlib's eight letters, such as <c>D-B-M-N-C-A-N-N</c>, which say how a network's file is to be read as a problem.</summary>
public sealed class LoadingModel
{
    private static readonly Place[] Places =
    [
        new("demands", "DU", []),
        new("links", "DUB", []),
        new("capacity", "ME", new() { ['L'] = "linear capacities", ['S'] = "single modular capacities" }),
        new("fixed charge", "YN", []),
        new("routing", "CS", new() { ['I'] = "routing in whole units" }),
        new("paths", "A", new() { ['E'] = "listed paths" }),
        new("hop limits", "YN", []),
        new("survivability", "N", new() { ['P'] = "dedicated protection", ['S'] = "shared protection", ['U'] = "restoration" }),
    ];

    private readonly string letters;

    /// <summary>Reads the letters, in either case and with or without hyphens.</summary>
    /// <exception cref="InputException">There are not eight, or one is unknown or not supported.</exception>
    public LoadingModel(string text)
    {
        letters = text.Replace("-", "", StringComparison.Ordinal).ToUpperInvariant();
        if (letters.Length != Places.Length)
        {
            throw new InputException($"a model is eight letters, such as D-B-M-N-C-A-N-N, not \"{text}\"");
        }

        var index = Enumerable.Range(0, Places.Length).FirstOrDefault(k => !Places[k].Supported.Contains(letters[k]), -1);
        if (index >= 0)
        {
            var (name, supported, others) = Places[index];
            var cause = others.TryGetValue(letters[index], out var meaning) ? $"({meaning}) is not supported" : "is unknown";
            var choices = string.Join(", ", supported.ToCharArray());
            throw new InputException($"the letter \"{letters[index]}\" {cause} in place {index + 1} ({name}) of \"{text}\"; use {choices}");
        }
    }

    internal LinkSharing Sharing => letters[1] switch
    {
        'D' => LinkSharing.ForwardOnly,
        'B' => LinkSharing.EachDirection,
        _ => LinkSharing.Together,
    };

    internal bool IsExplicit => letters[2] == 'E';

    internal bool HasFixedCharge => letters[3] == 'Y';

    internal bool IsSinglePath => letters[4] == 'S';

    internal bool HasHopLimits => letters[6] == 'Y';

    /// <summary>The letters in capitals, with hyphens.</summary>
    public override string ToString() => string.Join('-', letters.ToCharArray());

    private sealed record Place(string Name, string Supported, Dictionary<char, string> Others);
}
