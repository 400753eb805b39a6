using System.CommandLine;
using System.Globalization;
using System.Numerics;

namespace BranchCut.Peers.Commands;

/// <summary>Numeric options that quote a value out of range.</summary>
internal static class NumberOptions
{
    public static Option<double?> TimeLimit(string description) =>
        Create<double>("--time-limit", description, "seconds above 0, and at most 1e6", value => value is > 0 and <= 1e6);

    public static Option<int?> Seed() => Create<int>("--seed", "The seed of the search.", "a whole number from 0", value => value >= 0);

    public static Option<T?> Create<T>(string name, string description, string expected, Func<T, bool> isValid)
        where T : struct, INumber<T> => new(name)
        {
            Description = description,
            CustomParser = result =>
            {
                var text = result.Tokens[0].Value;
                if (!T.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) || !isValid(value))
                {
                    result.AddError($"{name} takes {expected}, not '{text}'.");
                }

                return value;
            },
        };
}
