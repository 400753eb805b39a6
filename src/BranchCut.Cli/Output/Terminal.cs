using System.Diagnostics;

namespace BranchCut.Cli;

/// <summary>Where a command writes, since when it runs, and how the user stops it.</summary>
/// <param name="Out">For results.</param>
/// <param name="Error">For progress and notes.</param>
/// <param name="IsLive">Whether a person watches <paramref name="Error"/>, so that a line can be rewritten in place.</param>
/// <param name="Cancellation">Set by Ctrl-C, SIGTERM and SIGHUP.</param>
internal sealed record Terminal(TextWriter Out, TextWriter Error, bool IsLive, CancellationToken Cancellation)
{
    private readonly long start = Stopwatch.GetTimestamp();

    /// <summary>A result that cannot be printed is an error.</summary>
    public TextWriter Out { get; } =
        new GuardedWriter(Out, failure => throw new InputException($"cannot write to standard output: {failure.Message}"));

    /// <summary>Progress that cannot be shown is dropped, so that it never costs a run its result.</summary>
    public TextWriter Error { get; } = new GuardedWriter(Error, _ => { });

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(start);

    public void Print(string line = "") => Out.WriteLine(Plain(line));

    public void Note(string line) => Error.WriteLine(Plain(line));

    /// <summary>Prints rows with their columns aligned.</summary>
    public void PrintTable(IReadOnlyList<string[]> rows)
    {
        var widths = new int[rows.Count == 0 ? 0 : rows[0].Length];
        foreach (var row in rows)
        {
            for (var column = 0; column < row.Length; column++)
            {
                widths[column] = Math.Max(widths[column], row[column].Length);
            }
        }

        foreach (var row in rows)
        {
            Print(string.Join("  ", row.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd());
        }
    }

    // A name from a user's file must not be able to send commands to the terminal.
    private static string Plain(string text) =>
        text.Any(char.IsControl) ? string.Concat(text.Select(c => char.IsControl(c) ? '?' : c)) : text;
}
