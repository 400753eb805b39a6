using System.Text;

namespace BranchCut.Cli;

/// <summary>A stream that may be full or closed, with what to do then.</summary>
internal sealed class GuardedWriter(TextWriter stream, Action<Exception> onFailure) : TextWriter
{
    public override Encoding Encoding => stream.Encoding;

    public override void Write(char value) => Guard(() => stream.Write(value));

    public override void Write(char[] buffer, int index, int count) => Guard(() => stream.Write(buffer, index, count));

    public override void Write(string? value) => Guard(() => stream.Write(value));

    // In one piece, so that the lines of several threads stay whole.
    public override void WriteLine(string? value) => Guard(() => stream.WriteLine(value));

    public override void Flush() => Guard(stream.Flush);

    private void Guard(Action write)
    {
        try
        {
            write();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            onFailure(failure.InnerException ?? failure);
        }
    }
}
