namespace BranchCut;

/// <summary>
/// A model file or an option cannot be used. The message is meant for the user, and names the file and line where there is one.
/// </summary>
/// <param name="message">The cause.</param>
public sealed class SolverInputException(string message) : Exception(message);
