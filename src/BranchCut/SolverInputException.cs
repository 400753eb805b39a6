namespace BranchCut;

/// <summary>
/// A model, a file, an option, a plug-in or the HiGHS library cannot be used. The message is meant for the user, and names the file
/// and line where there is one.
/// </summary>
/// <param name="message">The cause.</param>
public sealed class SolverInputException(string message) : Exception(message);
