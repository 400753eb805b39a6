using static BranchCut.Peers.Racing.Formats;

namespace BranchCut.Peers.Racing;

/// <summary>The runs as tab-separated values, written as they end so that an interrupted race keeps what it has.</summary>
internal sealed class RunTable(TextWriter output, RaceSettings settings)
{
    public void Begin() =>
        Write("case", "solver", "status", "objective", "bound", "gap", "nodes", "seconds", "time_limit", "host", "note");

    public void Add(Run run) => Write(
        run.Case.Name, run.Solver, run.Status, Exact(run.Result.Objective), Exact(run.Result.Bound), Exact(run.Gap),
        Exact(run.Result.Nodes), Exact(run.Result.Seconds), Exact(settings.TimeLimit), Host.Description, run.Note);

    private void Write(params string[] cells)
    {
        output.WriteLine(string.Join('\t', cells));
        output.Flush();
    }
}
