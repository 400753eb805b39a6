using System.CommandLine;
using BranchCut.Peers.Commands;

namespace BranchCut.Peers;

/// <summary>The command line of <c>branchcut-peers</c>.</summary>
internal static class Program
{
    private const int BadInput = 2;
    private const int InternalFailure = 3;
    private const int Interrupted = 130;

    public static async Task<int> RunAsync(string[] arguments, TextWriter output, TextWriter errors)
    {
        var root = new RootCommand("Runs HiGHS's MIP solver, SCIP or CP-SAT on a model.") { new SolveCommand() };
        var line = root.Parse(arguments);
        if (line.Errors.Count > 0)
        {
            errors.WriteLine($"{string.Join(' ', line.Errors.Select(error => error.Message))} See --help.");
            return BadInput;
        }

        try
        {
            return await line.InvokeAsync(new() { Output = output, Error = errors, EnableDefaultExceptionHandler = false });
        }
        catch (OperationCanceledException)
        {
            return Interrupted;
        }
        catch (Exception error) when (error is InvalidDataException or IOException or UnauthorizedAccessException or ArgumentException)
        {
            errors.WriteLine(error.Message);
            return BadInput;
        }
        catch (Exception error)
        {
            errors.WriteLine(error);
            return InternalFailure;
        }
    }

    private static Task<int> Main(string[] arguments) => RunAsync(arguments, Console.Out, Console.Error);
}
